// Prints the median milliseconds that formulajs's XIRR takes on a file of "date,amount" lines, and its answer.
import { readFileSync } from "node:fs";
import { XIRR } from "@formulajs/formulajs";

const rows = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => line.split(","));
const dates = rows.map(([date]) => new Date(`${date}T00:00`));
const amounts = rows.map(([, amount]) => Number(amount));

const RUNS = 12;
const WARM_UP_RUNS = 3;

let rate;
const times = Array.from({ length: RUNS }, () => {
  const start = performance.now();
  rate = XIRR(amounts, dates);
  return performance.now() - start;
});
const sorted = times.slice(WARM_UP_RUNS).sort((a, b) => a - b);
const median = sorted[Math.floor(sorted.length / 2)];
console.log(median, rate * 100);
