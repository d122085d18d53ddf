// Usage: node check.js PICTURE_FOLDER DIALOG_JSON...
import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { nearBounds, parseDialog, withEveryField, withoutAdvanced } from "./dialog.js";
import { Renderer, startChromium } from "./renderer.js";

/** The versions of KNIME whose renderers package.json names. */
const KNIMES = ["5.8", "5.12"];

const [pictures, ...files] = process.argv.slice(2);
const tally = { passed: 0, failed: 0 };
mkdirSync(pictures, { recursive: true });
const browser = await startChromium();
try {
  for (const knime of KNIMES) {
    const renderer = await Renderer.open(browser, knime);
    for (const file of files) {
      const name = `${basename(file, ".json")}-${knime}`;
      const dialog = parseDialog(readFileSync(file, "utf8"));
      const whole = withEveryField(dialog);
      await renderer.picture(withoutAdvanced(dialog), join(pictures, `${name}.png`));
      await renderer.picture(whole, join(pictures, `${name}-whole.png`));
      const states = {
        "as pinned": whole,
        "near the lower bounds": nearBounds(whole, "min"),
        "near the upper bounds": nearBounds(whole, "max"),
      };
      for (const [state, tried] of Object.entries(states)) {
        const faults = await renderer.tabThrough(tried);
        faults.forEach((fault) => console.error(`${name}, ${state}: ${fault}`));
        tally[faults.length > 0 ? "failed" : "passed"]++;
      }
    }
  }
} finally {
  await browser.close();
}
console.log(`Dialogs: ${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
