// Prints the time and the queries of a frame in Chromium, and the sizes of three small programs.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { Browser } from './browser.mjs';

// The time is the least of five frames, and runs until the last pixel can be read.
function measure(learning, way) {
  return withRig({ learning, onCanvas: true, side: 1024 }, rig => {
    const frame = call('frame_open', rig.address, 'Blend One One BlendOp Overlay', 2000, 16);
    const draw = () => call('frame_draw', frame, WAYS[way]);
    const times = Array.from({ length: 5 }, () => {
      const start = performance.now();
      if (draw() !== 0)
        throw new Error('The frame has a loss.');
      rig.gl.readPixels(0, 0, 1, 1, rig.gl.RGBA, rig.gl.UNSIGNED_BYTE, new Uint8Array(4));
      return performance.now() - start;
    });
    const { drawArrays = 0, drawElements = 0 } = rig.countCalls(draw);
    const queries = Object.values(rig.countQueries(draw)).reduce((sum, count) => sum + count, 0);
    return { way, learning, draws: drawArrays + drawElements, queries, ms: Math.round(Math.min(...times)) };
  });
}

const browser = await Browser.start();
const page = await browser.open('build/web/rig.html');
const rows = [];
for (const way of await page.run(() => Object.keys(WAYS)))
  for (const learning of ['asks', 'trusts'])
    rows.push(await page.run(measure, learning, way));
await browser.stop();
console.log('2,000 Overlay sprites of 16x16 on a WebGL 2 canvas of 1024x1024:');
console.table(rows);

console.table(process.argv.slice(2).map(file => {
  const bytes = readFileSync(file);
  return { file, bytes: bytes.length, gzipped: gzipSync(bytes).length };
}));
