/** Set by Chart.js's own script, which may arrive after the page's. */
interface Window {
  Chart?: typeof import("chart.js").Chart;
}
