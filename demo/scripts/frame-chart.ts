// Draws frame times as bars, on a logarithmic scale so that a stall and a good frame both show.

const BAR_WIDTH = 4;
const [FLOOR, CEILING] = [8, 1000];

function colourOf(gap: number): string {
  if (gap > 200) return '#e0432d';
  return gap > 50 ? '#d9930d' : '#3a9d63';
}

export function drawFrames(canvas: HTMLCanvasElement, gaps: number[]): void {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const { width, height } = canvas;
  const context = canvas.getContext('2d')!;
  const step = Math.round(BAR_WIDTH * devicePixelRatio);
  for (const [age, gap] of gaps.toReversed().entries()) {
    const share = Math.log(gap / FLOOR) / Math.log(CEILING / FLOOR);
    const bar = height * Math.min(Math.max(share, 0.05), 1);
    context.fillStyle = colourOf(gap);
    context.fillRect(width - (age + 1) * step, height - bar, step * 0.75, bar);
  }
}
