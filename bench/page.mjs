// The browser's side of page.cpp.
//   open FILE: prints the seconds from starting the browser to the first picture.
//   sort FILE CAMERAS SKIPPED BITS: prints the mean milliseconds to sort, but for the first few
//   cameras, on a device that claims so many subpixel bits.

import {launch, settle, visit} from '../tests/web/pages.mjs';

const [job, file, cameras, skipped, bits] = process.argv.slice(2);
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
      window.firstPictureAt ??= Date.now();
    };
    return {
      exports: window.engine =
      {
        ...exports, paint
      }
    };
  };
}

function claimSubpixelBits(count) {
  const {prototype} = WebGL2RenderingContext;
  const getParameter = prototype.getParameter;
  prototype.getParameter = function(name) {
    return name === this.SUBPIXEL_BITS ? count : getParameter.call(this, name);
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

const start = Date.now();
const browser = await launch();
const before = `(${watchEngine})(); ${job === 'sort' ? `(${claimSubpixelBits})(${bits})` : ''}`;
const page = await visit(browser, file, {viewport, before});
if (job === 'open') {
  const done = await page.waitForFunction(() => window.firstPictureAt, null, {polling: 500});
  console.log((await done.jsonValue() - start) / 1000);
} else {
  await settle(page);
  console.log(await page.evaluate(meanSortMs, [JSON.parse(cameras), Number(skipped), viewport]));
}
await browser.close();
