/** The whole window takes drops: a file that missed a smaller target would replace the page. */
export function onFileDrop(receive: (files: File[]) => void): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files');
  const signal = (on: boolean) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    signal(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget || signal(false));
  addEventListener('drop', (event) => {
    signal(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    receive([...event.dataTransfer!.files]);
  });
}
