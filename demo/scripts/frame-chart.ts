// Draws frame times as bars, on a logarithmic scale so that a stall and a good frame both show.

const BAR_WIDTH = 4;
const [FLOOR, CEILING] = [8, 1000];

const colourOf = (gap: number) => (gap > 200 ? '#e0432d' : gap > 50 ? '#d9930d' : '#3a9d63');

export function drawFrames(canvas: HTMLCanvasElement, gaps: number[]): void {
  const width = (canvas.width = canvas.clientWidth * devicePixelRatio);
  const height = (canvas.height = canvas.clientHeight * devicePixelRatio);
  const context = canvas.getContext('2d')!;
  const step = Math.round(BAR_WIDTH * devicePixelRatio);
  for (const [age, gap] of gaps.toReversed().entries()) {
    const share = Math.log(gap / FLOOR) / Math.log(CEILING / FLOOR);
    const bar = height * Math.min(Math.max(share, 0.05), 1);
    context.fillStyle = colourOf(gap);
    context.fillRect(width - (age + 1) * step, height - bar, step * 0.75, bar);
  }
}
