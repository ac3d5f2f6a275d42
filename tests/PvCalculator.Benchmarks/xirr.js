// Prints the median milliseconds that formulajs's XIRR takes on a file of "date,amount" lines, and its answer.
import { readFileSync } from "node:fs";
import { XIRR } from "@formulajs/formulajs";

const rows = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => line.split(","));
const dates = rows.map(([date]) => new Date(`${date}T00:00`));
const amounts = rows.map(([, amount]) => Number(amount));

let rate;
const times = Array.from({ length: 12 }, () => {
  const start = performance.now();
  rate = XIRR(amounts, dates);
  return performance.now() - start;
});
console.log(times.slice(3).sort((a, b) => a - b)[4], rate * 100);
