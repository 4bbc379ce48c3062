// Real scenes, from the folder that BSPWALK_SHARED names.

import assert from 'node:assert/strict';
import {test} from 'node:test';

import {bspwalk, compareWithRender, costOf, launch, sharedScenes} from './pages.mjs';

const skip = !process.env.BSPWALK_SHARED && 'BSPWALK_SHARED is not set';

test('each is as `render` has it, and small', {skip}, async t => {
  const browser = await launch();
  t.after(() => browser.close());
  assert.ok(sharedScenes().length > 0);
  for (const {name, file} of sharedScenes()) {
    await t.test(name, async () => {
      const page = await compareWithRender(browser, [file, '--shading=unlit']);
      const triangles = JSON.parse(bspwalk('stats', file, '--json')).input_triangles;
      const {model} = costOf(page.file);
      console.log(`${name}: ${(100 * page.share).toFixed(2)}% of pixels differ; ${
          (model / triangles).toFixed(1)} bytes for each of ${triangles} triangles`);
      assert.deepEqual(page.complaints, []);
      assert.ok(page.share <= 0.01);
      // The settings and the names of even one triangle take a few hundred bytes.
      assert.ok(model <= 40 * triangles + 1000);
    });
  }
});
