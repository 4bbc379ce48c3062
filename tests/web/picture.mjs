// For the manual: FILE.png is the bundled house on a laptop, or with `phone` after it, on a phone.

import {launch, phone, publish, settle, visit} from './pages.mjs';

const [path, device] = process.argv.slice(2);
const browser = await launch();
const page = await settle(await visit(
    browser, publish('scene:house'),
    device ? {...phone, address: '#view=Living room&navigation=walk'} :
             {viewport: {width: 1100, height: phone.viewport.height}}));
if (!device) await page.getByRole('button', {name: 'Tree'}).click();
await page.screenshot({path});
await browser.close();
