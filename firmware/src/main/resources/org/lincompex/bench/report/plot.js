"use strict";
// Draws each figure that Plot.java wrote.
(() => {
  const COLOURS = ["#0b63b6", "#d9730d", "#7a4fc4", "#0f8b8d"];
  const HEIGHT = 260;

  function point(plot, x, y) {
    return [plot.valToPos(x, "x", true), plot.valToPos(y, "y", true)];
  }

  function shade(plot, corners, edge) {
    const pen = plot.ctx;
    pen.beginPath();
    for (let i = 0; i < corners.length; i += 2) {
      pen.lineTo(...point(plot, corners[i], corners[i + 1]));
    }
    pen.stroke();
    pen.lineTo(plot.valToPos(corners[corners.length - 2], "x", true), edge);
    pen.lineTo(plot.valToPos(corners[0], "x", true), edge);
    pen.fill();
  }

  function gate(plot, [from, to, y]) {
    const [left, height] = point(plot, from, y);
    const [right] = point(plot, to, y);
    const tick = 5 * devicePixelRatio;
    const pen = plot.ctx;
    pen.beginPath();
    for (const x of [left, right]) {
      pen.moveTo(x, height - tick);
      pen.lineTo(x, height + tick);
    }
    pen.moveTo(left, height);
    pen.lineTo(right, height);
    pen.stroke();
  }

  function drawMask(plot, spec) {
    const { left, top, width, height } = plot.bbox;
    const pen = plot.ctx;
    pen.save();
    pen.beginPath();
    pen.rect(left, top, width, height);
    pen.clip();
    pen.lineWidth = devicePixelRatio;
    pen.strokeStyle = "#c5483c";
    pen.fillStyle = "#c5483c1f";
    spec.ceilings.forEach((corners) => shade(plot, corners, top));
    spec.floors.forEach((corners) => shade(plot, corners, top + height));
    pen.lineWidth = 2 * devicePixelRatio;
    pen.strokeStyle = "#1a7f45";
    spec.gates.forEach((each) => gate(plot, each));
    pen.restore();
  }

  function axis(label, size) {
    return {
      label,
      size,
      labelSize: 18,
      space: 44,
      font: "12px system-ui, sans-serif",
      labelFont: "12px system-ui, sans-serif",
      stroke: "#566373",
      grid: { stroke: "#e6eaef", width: 1 },
      ticks: { show: false },
      values: (_, marks) => marks.map(String),
    };
  }

  function draw(figure) {
    const spec = JSON.parse(figure.dataset.plot);
    const holder = figure.appendChild(document.createElement("div"));
    const value = (_, number) => (number === null ? "" : String(+number.toFixed(2)));
    const traces = spec.traces.map((trace, i) => ({
      label: trace.name,
      stroke: COLOURS[i % COLOURS.length],
      width: 1.75,
      spanGaps: true,
      points: { show: false },
      value,
    }));
    const options = {
      width: holder.clientWidth,
      height: HEIGHT,
      padding: [12, 14, 0, 0],
      scales: { x: { time: false }, y: spec.yRange ? { range: spec.yRange } : {} },
      axes: [axis(spec.xLabel, 24), axis(spec.yLabel, 38)],
      series: [{ label: "at", value }, ...traces],
      hooks: { drawAxes: [(plot) => drawMask(plot, spec)] },
    };
    const data = uPlot.join(spec.traces.map((trace) => [trace.x, trace.y]));
    const plot = new uPlot(options, data, holder);
    new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
  }

  document.querySelectorAll("figure.plot").forEach(draw);
})();
