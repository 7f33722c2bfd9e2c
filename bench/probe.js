// Runs in the measured page, before any of its own scripts.
(() => {
  const probe = { colour: 0, stall: 0, blocking: 0, shift: 0, lastStall: 0 };
  Object.assign(window, { probe });

  // The gaps in a heartbeat include parsing and layout, and show stalls too short for `longtask`.
  let last = performance.now();
  setInterval(() => {
    const now = performance.now();
    const gap = now - last;
    last = now;
    probe.stall = Math.max(probe.stall, gap);
    probe.blocking += Math.max(gap - 50, 0);
    if (gap > 50) probe.lastStall = last;
  }, 4);

  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) probe.shift += entry.toJSON().value;
  }).observe({ type: 'layout-shift', buffered: true });

  /** @param {Element} code */
  function isColoured(code) {
    const spans = code.getElementsByTagName('span');
    const plain = getComputedStyle(code).color;
    for (let index = 0; index < 50 && spans[index]; index++) {
      if (getComputedStyle(spans[index]).color !== plain) return true;
    }
    return false;
  }

  requestAnimationFrame(function look() {
    const wanted = Number(document.documentElement?.dataset.visible);
    const blocks = [...document.getElementsByTagName('code')].slice(0, wanted);
    if (blocks.length !== wanted || !blocks.every(isColoured)) return requestAnimationFrame(look);
    // This task runs once the frame has been laid out and painted.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      probe.colour = performance.now();
    };
    port2.postMessage(0);
  });
})();
