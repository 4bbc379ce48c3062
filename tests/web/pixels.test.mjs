// The page's picture, beside that of `render`.

import assert from 'node:assert/strict';
import {test} from 'node:test';

import {bspwalk, compareWithRender, launch, passFrames, pictureOf, publish, render, shareDifferent, visit, write} from './pages.mjs';

test('pixels', async t => {
  const browser = await launch();
  t.after(() => browser.close());
  const expectAlike = async (words, most = 0.01) => {
    const {share, complaints} = await compareWithRender(browser, words, [480, 320]);
    assert.deepEqual(complaints, []);
    assert.ok(share <= most, `${share} of the pixels differ`);
  };

  for (const [scene] of bspwalk('scenes').matchAll(/^scene:\S+/gm))
    await t.test(scene, () => expectAlike([scene, '--shading=unlit']));

  for (const flags
           of ['scene:cycle --order=front-to-back --split-edges',
               'scene:screens --order=centroid --cull=on --shading=outline',
               'scene:solids --order=depth-buffer --antialias=off --shading=unlit',
               'scene:solids --shading=priority --camera-orthographic',
               'scene:solids --shading=overdraw --occlusion=off',
               'scene:solids --painted=150 --split-edges',
               'scene:house --xray=0.6 --occlusion=off',
               'scene:house --dolls-house=1 --shading=unlit --hide=Bookcase',
               'scene:house --view=Kitchen --section-plane=0,1,0,1,1,0 --shading=unlit',
  ]) {
    await t.test(flags, () => expectAlike(flags.split(' ')));
  }

  // Its shadows are mapped, where those of `render` are traced.
  await t.test('the sun', async () => {
    const words = ['scene:yard', '--sun=1,0.7,0.4', '--ambient-occlusion=off'];
    await expectAlike(words);
    assert.ok(shareDifferent(render(...words), render(...words, '--shadows=off')) > 0.03);
  });

  await t.test('a poster on a slanted wall, far out on a map', async () => {
    const at = (along, up) => `v ${512345.678 + 0.8 * along} ${5412345.678 + 0.6 * along} ${up}\n`;
    write('map.mtl', 'newmtl wall\nKd 0 0 1\nnewmtl poster\nKd 1 0 0\n');
    const model = write(
        'map.obj',
        `mtllib map.mtl\n${at(0, 0)}${at(10, 0)}${at(10, 3)}${at(0, 3)}` +
            `${at(4.9, 1.4)}${at(5.1, 1.4)}${at(5.1, 1.6)}${at(4.9, 1.6)}` +
            'usemtl wall\nf 1 2 3 4\nusemtl poster\nf 5 6 7 8\n');
    const {share, shown} = await compareWithRender(browser, [
      model, '--up=+Z', '--shading=unlit', '--camera-position=512349.9,5412348.4,1.5',
      '--camera-focal-point=512349.678,5412348.678,1.5'
    ]);
    assert.ok(share < 0.002);
    const middle = 4 * (shown.width * shown.height / 2 + shown.width / 2);
    assert.deepEqual([...shown.data.subarray(middle, middle + 3)], [255, 0, 0]);
  });

  await t.test('a graphics card that has no extensions, through its kept order', async () => {
    const words = ['scene:house', '--shading=unlit', '--resolution=480,320'];
    const before = () => {
      const {prototype} = WebGL2RenderingContext;
      const getParameter = prototype.getParameter;
      prototype.getExtension = () => null;
      prototype.getParameter = function(name) {
        return name === this.RENDERER ? 'A card' : getParameter.call(this, name);
      };
    };
    const page = await visit(
        browser, publish(...words),
        {viewport: {width: 480, height: 320}, address: '#bare', before});
    assert.ok(shareDifferent(await pictureOf(page), render(...words)) < 0.01);
    await page.evaluate(() => location.hash = '#bare&view=Kitchen');
    await passFrames(page);
    assert.ok(shareDifferent(await pictureOf(page), render(...words, '--view=Kitchen')) < 0.01);
    assert.deepEqual(page.complaints, []);
  });
});
