import { dateTicks, writeDate } from "./chart-dates.js";

/** @import { ChartConfiguration, ChartDataset } from "chart.js" */

/**
 * @typedef {Record<"accent" | "ink" | "muted" | "line" | "second" | "card" | "kept", string>} Palette
 * @typedef {{ title: string, kind: "Number" | "Percent" | "Money" | "Date" }} Axis
 * @typedef {"Main" | "Other" | "Marker" | "Crossing" | "Rule" | "Area" | "Bar" | "OtherBar" | "Kept" | "KeptMarker"} Role
 * @typedef {{ name: string, role: Role, shape?: "Straight" | "Steps", points: [number, number][] }} Series
 * @typedef {object} ChartData what the server's Chart.ToJson writes
 * @property {string} locale
 * @property {string} moneyPrefix
 * @property {string} moneySuffix
 * @property {number} decimals
 * @property {boolean} stacked
 * @property {Axis} x
 * @property {Axis} y
 * @property {string[]} [labels]
 * @property {Series[]} series
 */

const DASHES = [[7, 4], [2, 3], [10, 3, 2, 3], [14, 5]];

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/**
 * @param {ChartData} data
 * @param {Palette} colours
 * @returns {ChartConfiguration}
 */
export function configure(data, colours) {
  const hasBars = data.series.some(({ role }) => role.endsWith("Bar"));
  const xs = data.series.flatMap(({ points }) => points.map(([x]) => x));
  const margin = hasBars ? (Math.max(...xs) - Math.min(...xs)) / 40 || 1 : 0;
  const others = data.series.filter(({ role }) => role === "Other");

  /** @param {Axis} axis */
  const scale = (axis) => ({
    stacked: data.stacked,
    border: { display: false },
    grid: { drawTicks: false, color: (/** @type {{ tick?: { value: number } }} */ { tick }) => tick?.value === 0 ? colours.second : colours.line },
    title: { display: axis.title !== "", text: axis.title, color: colours.muted },
  });
  const ticks = { color: colours.muted, padding: 8, maxRotation: 0, maxTicksLimit: 8, autoSkipPadding: 14 };

  /** @param {Axis} axis */
  const numberTicks = (axis) => ({
    ...ticks,
    includeBounds: false,
    callback: (/** @type {string | number} */ value, /** @type {number} */ _, /** @type {{ value: number }[]} */ all) =>
      write(data, axis, Number(value), tickStyle(axis, all)),
  });

  return {
    type: hasBars ? "bar" : "line",
    data: {
      labels: data.labels,
      datasets: data.series.map((series) => /** @type {ChartDataset} */ ({
        label: series.name,
        data: series.points.map(([x, y]) => ({ x, y })),
        ...look(series, colours, DASHES[others.indexOf(series) % DASHES.length]),
        ...(series.shape && { cubicInterpolationMode: "default", stepped: series.shape === "Steps" }),

        // On a time axis, bars would be only as wide as the gap between the two nearest.
        ...(!data.labels && { barThickness: Math.min(12, Math.max(2, 300 / xs.length)) }),
      })),
    },
    options: {
      locale: data.locale,
      animation: false,
      parsing: false,
      maintainAspectRatio: false,
      interaction: { mode: "nearest", axis: "x", intersect: false },
      scales: {
        x: data.labels
          ? { ...scale(data.x), type: "category", offset: true, grid: { display: false }, ticks: { ...ticks, autoSkip: data.labels.length > 8 || data.labels.join("").length > 40 } }
          : {
            ...scale(data.x),
            type: "linear",
            min: Math.min(...xs) - margin,
            max: Math.max(...xs) + margin,
            offset: false,
            grid: { display: false },
            ...(data.x.kind === "Date" ? dateTicks(ticks) : { ticks: numberTicks(data.x) }),
          },
        y: { ...scale(data.y), type: "linear", beginAtZero: hasBars, ticks: { ...numberTicks(data.y), autoSkip: false } },
      },
      plugins: {
        legend: {
          display: data.series.length > 1,
          position: "bottom",
          onClick: () => {},
          labels: { color: colours.muted, usePointStyle: true, padding: 14, sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0) },
        },
        tooltip: {
          displayColors: false,
          callbacks: {
            title: ([{ parsed }]) => [data.x.title, data.labels?.[parsed.x ?? 0] ?? write(data, data.x, parsed.x ?? 0, exactStyle(data, data.x))].filter(Boolean).join(": "),
            label: ({ dataset, parsed }) => `${dataset.label}: ${write(data, data.y, parsed.y ?? 0, exactStyle(data, data.y))}`,
          },
        },
      },
    },
  };
}

/**
 * Lines differ by weight and dash as well as by colour.
 * @param {Series} series
 * @param {Palette} colours
 * @param {number[] | undefined} dash
 */
function look({ role, points }, colours, dash) {
  const line = { type: "line", pointRadius: points.length === 1 ? 3 : 0, pointStyle: points.length === 1 ? "circle" : "line", pointHoverRadius: 0, cubicInterpolationMode: "monotone", order: 1 };
  const mark = { type: "line", showLine: false, pointRadius: 6, pointHoverRadius: 7, borderWidth: 2, clip: false, order: 0 };
  const bar = { type: "bar", pointStyle: "rect", borderWidth: 0, borderRadius: 2, maxBarThickness: 56, order: 2 };
  switch (role) {
    case "Main":
      return { ...line, borderColor: colours.accent, borderWidth: 2.5 };
    case "Other":
      return { ...line, borderColor: colours.muted, borderWidth: 1.25, borderDash: dash };
    case "Kept":
      return { ...line, borderColor: colours.kept, borderWidth: 2, borderDash: [8, 4], stack: role };
    case "KeptMarker":
      return { ...mark, pointStyle: "triangle", backgroundColor: colours.kept, borderColor: colours.card, stack: role };
    case "Rule":
      return { ...line, borderColor: colours.ink, borderWidth: 1.25, borderDash: [5, 4] };
    case "Area":
      return { ...line, pointStyle: "rect", stepped: true, fill: true, borderColor: colours.second, backgroundColor: colours.line, borderWidth: 1, order: 2 };
    case "Marker":
      return { ...mark, backgroundColor: colours.accent, borderColor: colours.card };
    case "Crossing":
      return { ...mark, pointStyle: "rectRot", backgroundColor: colours.card, borderColor: colours.ink };
    default:
      return { ...bar, backgroundColor: role === "Bar" ? colours.accent : colours.second };
  }
}

/**
 * Short where the figures are large, but with enough digits to tell neighbouring ticks apart.
 * @param {Axis} axis
 * @param {{ value: number }[]} ticks
 * @returns {Intl.NumberFormatOptions}
 */
function tickStyle(axis, ticks) {
  const largest = Math.max(...ticks.map(({ value }) => Math.abs(value)));
  const notation = largest >= 1e16 ? "scientific" : largest >= 1e6 && axis.kind === "Money" ? "compact" : "standard";
  return { notation, maximumSignificantDigits: 12, useGrouping: axis.kind !== "Percent" };
}

/**
 * @param {ChartData} data
 * @param {Axis} axis
 * @returns {Intl.NumberFormatOptions}
 */
function exactStyle(data, axis) {
  return axis.kind === "Money" ? { minimumFractionDigits: data.decimals, maximumFractionDigits: data.decimals } : { maximumFractionDigits: 4 };
}

/**
 * @param {ChartData} data
 * @param {Axis} axis
 * @param {number} value
 * @param {Intl.NumberFormatOptions} style
 */
function write(data, axis, value, style) {
  if (axis.kind === "Date") {
    return writeDate(value);
  }
  const key = JSON.stringify([data.locale, axis.kind, style]);
  const format = formats.get(key)
    ?? new Intl.NumberFormat(data.locale, { ...style, numberingSystem: "latn", ...(axis.kind === "Percent" && { style: "unit", unit: "percent" }) });
  formats.set(key, format);
  const size = format.format(Math.abs(value));
  return (value < 0 ? "-" : "") + (axis.kind === "Money" ? data.moneyPrefix + size + data.moneySuffix : size);
}
