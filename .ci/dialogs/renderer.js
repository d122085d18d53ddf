// Opens one version of KNIME's form renderer in Chromium, and works it by the keyboard.
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { launch } from "puppeteer-core";
import { changes, fieldsOf } from "./dialog.js";

/**
 * @import { Browser, Page } from "puppeteer-core"
 * @import { Dialog } from "./dialog.js"
 * @import { Form } from "./form.js"
 */

const HERE = import.meta.dirname;
const BUILT = join(HERE, "node_modules/.cache/forms");

/** More presses of Tab than any field needs, so that a trapped focus ends the walk. */
const TABS_PER_FIELD = 30;

/** @returns {Promise<Browser>} */
export function startChromium() {
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name)))
    .find((file) => existsSync(file));
  if (!executablePath) {
    throw new Error("The dialogs' check needs chromium on the PATH.");
  }
  const args = [
    "--disable-gpu",
    "--allow-file-access-from-files",
    "--host-resolver-rules=MAP * ~NOTFOUND",
  ];
  if (process.getuid?.() === 0) {
    args.push("--no-sandbox");
  }
  return launch({ executablePath, args, pipe: true });
}

/**
 * @param {string} knime the version of KNIME whose renderer it is
 * @returns {Promise<string>} the address of a page that holds it
 */
async function buildPage(knime) {
  const forms = `forms-${knime}`;
  const styles = [
    "@knime/styles/css/index.css",
    "@knime/kds-styles/kds-variables.css",
    "@knime/kds-styles/kds-legacy-theme.css",
    "./dist/knime-jsonforms.css",
  ];
  await build({
    stdin: {
      contents: [...styles, join(HERE, "form.js")].map((file) => `import "${file}";`).join(""),
      resolveDir: join(HERE, "node_modules", forms),
    },
    absWorkingDir: HERE,
    alias: { forms },
    tsconfigRaw: {},
    bundle: true,
    // Vue takes a component that loads late only from a real module.
    format: "esm",
    splitting: true,
    define: {
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
    // The styles name font files that the font package no longer has.
    external: ["@fontsource/roboto/files/roboto-all-*"],
    loader: { ".woff": "file", ".woff2": "file" },
    outdir: join(BUILT, forms),
    logLevel: "error",
  });
  const file = join(BUILT, forms, "index.html");
  writeFileSync(
    file,
    `<!doctype html><html class="kds-legacy"><meta charset="utf-8">
    <link rel="stylesheet" href="stdin.css">
    <style>html, body { height: auto; min-height: 0; display: block } button#start, #end { opacity: 0 }</style>
    <button id="start" style="position: absolute"></button><div id="dialog"></div><button id="end" style="position: absolute; top: 0"></button>
    <script type="module" src="stdin.js"></script>`,
  );
  return pathToFileURL(file).href;
}

export class Renderer {
  #page;
  #form;
  /** @type {string[]} */
  #errors = [];

  /**
   * @param {Page} page
   * @param {import("puppeteer-core").JSHandle<Form>} form
   */
  constructor(page, form) {
    this.#page = page;
    this.#form = form;
    page.on("pageerror", (error) => this.#errors.push(String(error)));
  }

  /**
   * @param {Browser} browser
   * @param {string} knime the version of KNIME whose renderer is wanted
   * @returns {Promise<Renderer>}
   */
  static async open(browser, knime) {
    const page = await browser.newPage();
    await page.setViewport({ width: 480, height: 100 });
    await page.goto(await buildPage(knime));
    const form = await page.evaluateHandle(() => /** @type {Form} */ (Reflect.get(window, "form")));
    return new Renderer(page, form);
  }

  /**
   * @param {Dialog} dialog
   * @returns {Promise<void>}
   */
  async #draw(dialog) {
    const awaited = fieldsOf(dialog, true);
    await this.#form.evaluate((form, json) => form.draw(json), dialog);
    await this.#page
      .waitForFunction(
        (form, scopes) => scopes.every((scope) => form.drawn().includes(scope)),
        { polling: 50 },
        this.#form,
        awaited,
      )
      .catch(async (cause) => {
        const drawn = await this.#form.evaluate((form) => form.drawn());
        const missing = awaited.filter((scope) => !drawn.includes(scope));
        throw new Error([`Not drawn: ${missing.join(", ")}`, ...this.#errors].join("\n"), {
          cause,
        });
      });
  }

  /**
   * Tabs from before the first field to past the last.
   * @param {Dialog} dialog with all its fields shown
   * @returns {Promise<string[]>} what went wrong
   */
  async tabThrough(dialog) {
    const fields = fieldsOf(dialog);
    await this.#draw(dialog);
    await this.#page.focus("#start");
    const missed = new Set(fields);
    for (let presses = 0; presses <= TABS_PER_FIELD * fields.length; presses++) {
      await this.#page.keyboard.press("Tab");
      const scope = await this.#form.evaluate((form) => form.focused());
      if (scope === undefined) {
        break;
      }
      missed.delete(scope);
    }
    const after = await this.#form.evaluate(async (form) => {
      await new Promise((settled) => setTimeout(settled, 50));
      return JSON.stringify(form.data);
    });
    return [
      ...this.#errors.splice(0),
      ...[...missed].map((scope) => `Tab never reached ${scope}`),
      ...changes(dialog.data, JSON.parse(after)),
    ];
  }

  /**
   * @param {Dialog} dialog
   * @param {string} file a PNG
   * @returns {Promise<void>}
   */
  async picture(dialog, file) {
    await this.#draw(dialog);
    await this.#page.waitForNetworkIdle({ idleTime: 200 });
    writeFileSync(file, await this.#page.screenshot({ fullPage: true }));
  }
}
