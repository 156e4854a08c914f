// The library on WebGL 1 and 2. The functions that `on` is given run in rig.html.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';

import { Browser } from './browser.mjs';

const browser = await Browser.start();
const page = await browser.open('build/web/rig.html');
after(() => browser.stop());

const LOST_DESTINATION = 1 << 4;

const on = (options, action, ...values) =>
  page.run(`(options, values) => withRig(options, rig => (${action})(rig, ...values))`, options, values);

function describe({ version, onCanvas, format = 'RGBA8', samples, learning = 'reads' }) {
  return `WebGL ${version}, ${samples ? 'multisampled ' : ''}${format} ${onCanvas ? 'canvas' : 'target'}, ${learning}`;
}

const TARGETS = [1, 2].flatMap(version => [
  { version, onCanvas: true, learning: 'asks' },
  { version, onCanvas: true, format: 'RGB8', learning: 'trusts' },
  { version, onCanvas: true, samples: 4 },
  { version, onCanvas: true, samples: 4, format: 'RGB8' },
  { version, onCanvas: true, format: 'RGBA16F' },
  { version, learning: 'trusts' },
  { version, format: version === 1 ? 'RGBA16F' : 'RGBA32F' },
]).concat([
  { version: 2, onCanvas: true, format: 'SRGB8_ALPHA8' },
  { version: 2, onCanvas: true, format: 'RGBA16F', samples: 4 },
  { version: 2, samples: 4 },
  { version: 2, format: 'SRGB8_ALPHA8' },
]);

for (const target of TARGETS) {
  test(`every operation draws right: ${describe(target)}`, async () => {
    const answers = await on(target, rig => rig.drawOperations());
    const allowed = target.samples ? /^right(; inexact [^;]*samples[^;]*)?$/ : /^right$/;
    // GL has no logical operations on these formats.
    const lacksLogic = /F$|SRGB/.test(target.format);
    assert.equal(answers.length, 46);
    for (const [name, answer] of answers)
      assert.match(answer, lacksLogic && name.startsWith('Logical') ? /; lost because logical/ : allowed, `${name}: ${answer}`);
  });
}

for (const onCanvas of [true, false]) {
  const target = { version: 1, onCanvas, format: 'SRGB8_ALPHA8' };
  test(`what cannot be copied is reported: ${describe(target)}`, async () => {
    const answers = await on(target, rig => ['Add', 'Overlay'].map(op => rig.draw(`Blend One One BlendOp ${op}`)));
    assert.equal(answers[0], 'right');
    assert.match(answers[1], /; lost /);
  });
}

for (const version of [1, 2]) {
  test(`each draw buffer takes its own state: WebGL ${version}`, async () => {
    const states = [
      'Blend 1 One One', 'Blend One One', 'Blend 0 One One', 'Blend Off',
      'Blend 0 DstColor Zero Blend 1 One One BlendOp 1 Max ColorMask RB 2',
      'Blend One One BlendOp 0 Overlay BlendOp 2 LogicalXor',
    ];
    const answers = await on({ version, buffers: 3 }, (rig, all) => all.map(state => rig.draw(state)), states);
    assert.deepEqual(answers, states.map(() => 'right'));
  });

  test(`ConstantColor beside ConstantAlpha is reported, and raises no error: WebGL ${version}`, async () => {
    const answers = await on({ version, buffers: 2 }, rig => {
      const [one, color, alpha] = [1, 11, 13];
      return [[color, one, color, one], [color, alpha, color, alpha], [color, one, alpha, one]]
        .map(factors => tell('rig_draw_factors', rig.address, ...factors));
    });
    assert.equal(answers[0], 'right');
    assert.match(answers[1], /; lost .*Constant/);
    assert.match(answers[2], /^right$|; lost .*Constant/);
  });

  for (const target of [{ version, onCanvas: true }, { version, samples: version === 2 ? 4 : 0 }]) {
    test(`a frame is right, and a trusted one asks nothing: ${describe({ ...target, learning: 'asks or trusts' })}`, async () => {
      for (const learning of ['asks', 'trusts']) {
        const frames = await on({ ...target, learning, side: 64 }, rig => {
          const frame = call('frame_open', rig.address, 'Blend One One BlendOp Darken', 30, 12);
          return [WAYS.singly, WAYS.batched].map(way => {
            call('frame_draw', frame, way);
            call('frame_begin', frame);
            let result;
            const queries = rig.countQueries(() => { result = call('frame_draw', frame, way); });
            return { queries, answer: tell('frame_judge', frame, result), error: rig.gl.getError() };
          });
        });
        for (const { queries, answer, error } of frames) {
          assert.match(answer, target.samples ? /^right; inexact/ : /^right$/);
          assert.equal(error, 0);
          assert.equal(Object.keys(queries).length === 0, learning === 'trusts', JSON.stringify(queries));
        }
      }
    });
  }

  for (const target of [{ version }, { version, onCanvas: true, format: 'RGB8', learning: 'trusts' }]) {
    test(`images draw right, and so does the host after them: ${describe(target)}`, async () => {
      const answers = await on(target, rig => ['Add', 'Multiply', 'Overlay', 'HSLHue', 'LogicalXor'].flatMap(op => {
        const frame = call('frame_open', rig.address, `Blend One One BlendOp ${op}`, 3, 20);
        return [WAYS.images, WAYS.singly].map(way => {
          call('frame_begin', frame);
          return `${tell('frame_judge', frame, call('frame_draw', frame, way))}, error ${rig.gl.getError()}`;
        });
      }));
      assert.deepEqual(answers, Array(10).fill('right, error 0'));
    });
  }

  for (const learning of ['asks', 'trusts']) {
    test(`a lost context is reported until a new tracker serves it: WebGL ${version}, ${learning}`, async () => {
      const seen = await on({ version, learning }, async rig => {
        const frames = ['Blend One One', 'Blend One One BlendOp Overlay']
          .map(state => call('frame_open', rig.address, state, 5, 8));
        const drawAll = () => frames.flatMap(frame => Object.values(WAYS).map(way => call('frame_draw', frame, way)));
        const before = drawAll();
        await rig.lose();
        const lost = drawAll();
        const answer = tell('frame_judge', frames[1], lost.at(-1));
        const creating = [true, false].map(namesLoader => tell('rig_create_tracker', namesLoader));
        const asking = [call('slb_tracker_read_framebuffer', rig.tracker), call('rig_capture', rig.address)];
        const audit = tell('rig_audit', rig.address);
        await rig.restore();
        rig.gl.getError();
        const stale = frames.flatMap(frame => [WAYS.batched, WAYS.images].map(way => call('frame_draw', frame, way)));
        call('rig_apply', rig.address, 'Blend 1 One One BlendOp Max');
        call('slb_tracker_destroy', rig.tracker);
        const error = rig.gl.getError();
        rig.open();
        const after = ['Max', 'Overlay'].map(op => rig.draw(`Blend One One BlendOp ${op}`));
        const frame = call('frame_open', rig.address, 'Blend One One BlendOp Overlay', 2, 8);
        after.push(tell('frame_judge', frame, call('frame_draw', frame, WAYS.images)));
        return { before, lost, answer, creating, asking, audit, stale, error, after };
      });
      assert.deepEqual(new Set(seen.before), new Set([0]));
      assert.deepEqual(new Set([...seen.lost, ...seen.stale]), new Set([LOST_DESTINATION]));
      assert.match(seen.answer, /; lost .*context/);
      assert.deepEqual(seen.creating, ['no-context', 'no-context']);
      assert.deepEqual(seen.asking, [0, 0]);
      assert.match(seen.audit, /context/);
      assert.equal(seen.error, 0);
      assert.deepEqual(seen.after, ['right', 'right', 'right']);
    });
  }
}

for (const way of ['batched', 'images']) {
  test(`a context that is lost during a frame is reported: ${way}`, async () => {
    const result = await on({ learning: 'asks' }, (rig, name) => {
      const frame = call('frame_open', rig.address, 'Blend One One BlendOp Overlay', 20, 12);
      rig.gl.drawArrays = rig.gl.drawElements = () => rig.gl.isContextLost() || rig.loser.loseContext();
      return [call('frame_draw', frame, WAYS[name]), c.GL.lastError ?? 0];
    }, way);
    assert.deepEqual(result, [LOST_DESTINATION, 0]);
  });
}

test('slb_invalidate mends the masks that resizing the canvas resets', async () => {
  const answer = await on({ buffers: 2 }, rig => {
    rig.draw('ColorMask R 1');
    rig.canvas.width++;
    call('slb_invalidate', rig.tracker);
    return rig.draw('ColorMask R 1');
  });
  assert.equal(answer, 'right');
});

test('a tracker needs a current context, with either loader', async () => {
  const codes = await on({}, () => {
    const create = () => [true, false].map(namesLoader => tell('rig_create_tracker', namesLoader));
    const current = create();
    c.GL.makeContextCurrent(0);
    return [...current, ...create()];
  });
  assert.deepEqual(codes, ['ok', 'ok', 'no-context', 'no-context']);
});

test('each context has its own facts, with the renderer unmasked', async () => {
  for (const version of [2, 1]) {
    const [text, renderer] = await on({ version }, rig => ['version', 'renderer'].map(key => tell('rig_fact', rig.address, key)));
    assert.match(text, new RegExp(`^OpenGL ES ${version + 1}.0 \\(WebGL ${version}`));
    assert.match(renderer, /SwiftShader/);
  }
});

test('a snapshot keeps each target\'s factors and mask, and the audit reads them', async () => {
  const seen = await on({ buffers: 2 }, rig => {
    const { gl } = rig;
    const read = () => [gl.isEnabled(gl.BLEND), ...[0, 1].flatMap(target =>
      [gl.BLEND_SRC_RGB, gl.BLEND_EQUATION_RGB, gl.COLOR_WRITEMASK].map(name => gl.getIndexedParameter(name, target)))];
    rig.draw('Blend 0 DstColor One Blend 1 One One BlendOp 1 RevSub ColorMask GA 1');
    const audit = tell('rig_audit', rig.address);
    gl.getExtension('OES_draw_buffers_indexed').colorMaskiOES(1, true, false, false, false);
    const tampered = tell('rig_audit', rig.address);
    const before = read();
    call('rig_capture', rig.address);
    call('rig_apply', rig.address, 'Blend SrcAlpha One Blend 0 Off ColorMask B');
    const between = read();
    call('rig_restore', rig.address);
    return { audit, tampered, before, between, after: read(), error: gl.getError() };
  });
  assert.equal(seen.audit, '');
  assert.match(seen.tampered, /target 1/);
  assert.notDeepEqual(seen.between, seen.before);
  assert.deepEqual(seen.after, seen.before);
  assert.equal(seen.error, 0);
});
