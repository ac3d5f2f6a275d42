import { configure } from "./chart-config.js";

/** @import { Chart } from "chart.js" */

/** @type {Map<HTMLCanvasElement, { chart: Chart, drawn: string }>} */
const charts = new Map();
const PAUSE_BEFORE_OTHER_CHARTS_MS = 100;

let timer = 0;
let isPrinting = false;

/** Draws the charts once Chart.js is here, and again whenever their colours change. */
export function watchCharts() {
  document.getElementById("chart-library")?.addEventListener("load", drawCharts);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", drawCharts);
  for (const [name, printing] of /** @type {const} */ ([["beforeprint", true], ["afterprint", false]])) {
    addEventListener(name, () => {
      isPrinting = printing;
      figures().forEach(draw);
    });
  }
  drawCharts();
}

/** Draws each chart whose data or colours have changed. Those out of sight wait, and leave time for the next key. */
export function drawCharts() {
  for (const [canvas, { chart }] of charts) {
    if (!canvas.isConnected) {
      chart.destroy();
      charts.delete(canvas);
    }
  }
  figures().filter(isInView).forEach(draw);
  clearTimeout(timer);
  timer = setTimeout(() => figures().forEach(draw), PAUSE_BEFORE_OTHER_CHARTS_MS);
}

/** @param {Element} figure */
const isInView = (figure) => figure.getBoundingClientRect().top < innerHeight;

const figures = () => [...document.querySelectorAll("[data-chart]")];

/** @param {Element} figure */
function draw(figure) {
  const canvas = figure.querySelector("canvas");
  const data = figure.getAttribute("data-chart");
  if (!canvas || !data || !window.Chart) {
    return;
  }

  const colours = palette();
  const drawn = data + colours.accent;
  const existing = charts.get(canvas);
  if (existing?.drawn === drawn) {
    return;
  }

  window.Chart.defaults.font.family = getComputedStyle(figure).fontFamily;
  const config = configure(JSON.parse(data), colours);
  if (existing) {
    Object.assign(existing.chart, { data: config.data, options: config.options }).update();
  }
  charts.set(canvas, { chart: existing?.chart ?? new window.Chart(canvas, config), drawn });
}

/** @returns {import("./chart-config.js").Palette} */
function palette() {
  const style = getComputedStyle(document.documentElement);

  // Print styles are not in force yet when a page is about to be printed.
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(isPrinting ? `--light-${name}` : `--${name}`).trim();
  return { accent: colour("accent"), ink: colour("ink"), muted: colour("muted"), line: colour("line"), second: colour("second"), card: colour("card"), kept: colour("kept") };
}
