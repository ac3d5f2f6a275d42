// A date on an axis is its count of days since 1970.
const DAY_MS = 86_400_000;
const MONTHS_APART = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000];
const MOST_TICKS = 7;

/** With fewer days than this, ticks mark days and not months. */
const FEW_DAYS = 75;

/**
 * @param {number} day
 * @returns {string} such as "05 Mar 2026"
 */
export const writeDate = (day) => new Date(day * DAY_MS).toUTCString().slice(5, 16);

/**
 * Puts an axis's ticks on the first days of months or years.
 * @param {object} look
 */
export function dateTicks(look) {
  let shown = [0, 6];
  return {
    ticks: { ...look, precision: 0, includeBounds: false, callback: (/** @type {*} */ day) => writeDate(day).slice(...shown) },

    /** @param {import("chart.js").Scale} axis */
    afterBuildTicks(axis) {
      if (axis.max - axis.min >= FEW_DAYS) {
        const [first, last] = [monthOf(axis.min - 1) + 1, monthOf(axis.max)];
        const step = MONTHS_APART.find((months) => last - first < months * MOST_TICKS) ?? Infinity;
        shown = step < 12 ? [3] : [7];
        axis.ticks = [];
        for (let month = Math.ceil(first / step) * step; month <= last; month += step) {
          axis.ticks.push({ value: Date.UTC(1970, month - 1970 * 12) / DAY_MS });
        }
      }
    },
  };
}

/**
 * @param {number} day
 * @returns {number} months since the year 0
 */
function monthOf(day) {
  const date = new Date(day * DAY_MS);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}
