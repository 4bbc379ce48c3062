// Publishes with the program that BSPWALK names, and opens the pages in the Chromium on PATH.

import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';
import {PNG} from 'pngjs';

export const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bspwalk-page-'));
process.on('exit', () => fs.rmSync(folder, {recursive: true}));
export const laptop = {
  viewport: {width: 900, height: 600}
};
export const phone = {
  viewport: {width: 375, height: 667},
  hasTouch: true,
  isMobile: true
};

let files = 0;

export function bspwalk(...words) {
  const env = {...process.env, XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder};
  return execFileSync(process.env.BSPWALK, words, {env, encoding: 'utf8', stdio: 'pipe'});
}

export function write(name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

export function publish(...words) {
  const file = path.join(folder, `${++files}.html`);
  bspwalk('publish', ...words, '--output', file);
  return file;
}

export function render(...words) {
  const file = path.join(folder, `${++files}.png`);
  bspwalk('render', ...words, '--output', file);
  return PNG.sync.read(fs.readFileSync(file));
}

export function launch() {
  const executablePath = process.env.CHROMIUM ??
      process.env.PATH.split(':').map(on => path.join(on, 'chromium')).find(fs.existsSync);
  return chromium.launch(
      {executablePath, args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']});
}

/**
 * The page's `complaints` gathers its errors, WebGL's, and its requests for anything but itself.
 * `before` runs in it ahead of its own script.
 */
export async function visit(browser, file, {address = '', before, ...device} = laptop) {
  const page = await browser.newPage({...laptop, ...device});
  page.setDefaultTimeout(120_000);
  const url = pathToFileURL(file).href;
  page.complaints = [];
  page.on('pageerror', error => page.complaints.push(error.message));
  page.on('console', message => {
    if (!/GPU stall|CONTEXT_LOST/.test(message.text())) page.complaints.push(message.text());
  });
  page.on('request', request => {
    if (!request.url().startsWith(url)) page.complaints.push(`asked for ${request.url()}`);
  });
  if (before) await page.addInitScript(before);
  await page.goto(url + address);
  return page;
}

/** Waits for the picture to be at rest, with its best light. */
export async function settle(page) {
  const body = page.locator('[data-settled=true][data-state=ready], [data-state=failed]');
  await body.waitFor({state: 'attached'});
  if (await body.getAttribute('data-state') === 'failed')
    throw new Error(await page.locator('#stage').textContent());
  return page;
}

/** Lets the page take in what has just been done to it. */
export async function passFrames(page, count = 3) {
  for (let i = 0; i < count; ++i) await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** At rest, and without the controls. */
export async function pictureOf(page) {
  return canvasOf(await settle(page), '#picture');
}

export async function canvasOf(page, selector) {
  const url = await page.locator(selector).evaluate(canvas => canvas.toDataURL());
  return PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
}

/** The share of pixels that differ by over 16 of 255 in red, green or blue. */
export function shareDifferent(a, b) {
  if (a.width !== b.width || a.height !== b.height) return 1;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4)
    count += [0, 1, 2].some(i => Math.abs(a.data[at + i] - b.data[at + i]) > 16);
  return count / (a.width * a.height);
}

/** A bare page's screenshot beside `render`'s picture, for the same flags. */
export async function compareWithRender(browser, words, [width, height] = [640, 400]) {
  const flags = [...words, '--resolution', `${width},${height}`];
  const file = publish(...flags);
  const page =
      await settle(await visit(browser, file, {viewport: {width, height}, address: '#bare'}));
  const shown = PNG.sync.read(await page.screenshot());
  await page.close();
  const rendered = render(...flags);
  return {
    share: shareDifferent(shown, rendered),
    complaints: page.complaints,
    file,
    shown,
    rendered
  };
}

/** The model of each folder of the shared scenes. */
export function sharedScenes() {
  const root = path.join(process.env.BSPWALK_SHARED, 'scenes');
  return fs.readdirSync(root, {recursive: true})
      .filter(name => /\.(3ds|ac|glb|gltf|ifc|obj|off)$/.test(name))
      .sort()
      .map(name => ({name: name.split(path.sep)[0], file: path.join(root, name)}));
}

/** The bytes of a page, by what they are for. */
export function costOf(file) {
  const text = fs.readFileSync(file, 'latin1');
  const bytesOf = name => [...text.matchAll(new RegExp(`data-base64="${name}">[^<]*`, 'g'))].reduce(
      (sum, [piece]) => sum + piece.length, 0);
  const [model, textures] = [bytesOf('model'), bytesOf('pictures')];
  return {model, textures, rest: text.length - model - textures};
}
