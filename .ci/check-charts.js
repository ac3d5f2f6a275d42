// Opens the site at the given address in Chromium, and fails unless Chart.js has drawn the first chart.
import { chromium } from "playwright-core";

const browser = await chromium.launch({
  executablePath: process.env.PVCALC_CHROMIUM ?? "/usr/bin/chromium",
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
try {
  const page = await browser.newPage();
  await page.goto(process.argv[2]);

  // Chart.js gives a canvas its size when it draws.
  await page.locator("#chart-by-rate canvas[width]").waitFor();
  console.log(`The chart is drawn beside ${await page.locator("[data-result=presentValue]").textContent()}.`);
} finally {
  await browser.close();
}
