// The browser's side of page.cpp.
//   open FILE: prints the seconds to start the browser with WebGL, and then to the first picture.
//   sort FILE CAMERAS SKIPPED: prints the mean milliseconds to sort, but for the first few cameras.

import {launch, settle, visit} from '../tests/web/pages.mjs';

const [job, file, cameras, skipped] = process.argv.slice(2);
const viewport = {
  width: 1280,
  height: 720
};

/** Runs in the page. It keeps the engine's calls, and notes when its first picture is finished. */
function watchEngine() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...given) => {
    const {exports} = await instantiate(...given);
    const paint = (...frame) => {
      exports.paint(...frame);
      const gl = document.getElementById('picture').getContext('webgl2');
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      window.firstPictureMs ??= performance.now();
    };
    return {
      exports: window.engine =
      {
        ...exports, paint
      }
    };
  };
}

function meanSortMs([views, first, {width, height}]) {
  const moving = 1;
  const times = views.map(camera => {
    window.engine.setCamera(...camera);
    window.engine.paint(width, height, moving, 1, false);
    const at = window.engine.status();
    const rest = new Uint8Array(window.engine.memory.buffer, at);
    return JSON.parse(new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)))).frame.sortMs;
  });
  return times.slice(first).reduce((sum, ms) => sum + ms) / (times.length - first);
}

const start = performance.now();
const browser = await launch();
const blank = await browser.newPage();
await blank.evaluate(() => document.createElement('canvas').getContext('webgl2').finish());
const startMs = performance.now() - start;
await blank.waitForTimeout(1000);
const page = await settle(await visit(browser, file, {viewport, before: watchEngine}));
if (job === 'open') {
  console.log(startMs / 1000, await page.evaluate(() => window.firstPictureMs) / 1000);
} else {
  console.log(await page.evaluate(meanSortMs, [JSON.parse(cameras), Number(skipped), viewport]));
}
await browser.close();
