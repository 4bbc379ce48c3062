// The OpenGL functions that engine/gl calls, on WebGL 2.

import type {Heap} from './heap';

type Context = WebGL2RenderingContext;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each has its own count of numbers.
type Imports = Record<string, (...numbers: any[]) => unknown>;

const FRAMEBUFFER_SRGB = 0x8DB9;

/** WebGL's objects, by the numbers that OpenGL has for them. 0 is none. */
class Names<Kind> {
  private readonly objects = new Map<number, Kind>();
  private latest = 0;

  add(object: Kind|null): number {
    if (object === null) return 0;
    this.objects.set(++this.latest, object);
    return this.latest;
  }
  get(name: number): Kind|null {
    return this.objects.get(name) ?? null;
  }
  remove(name: number): Kind|null {
    const object = this.get(name);
    this.objects.delete(name);
    return object;
  }
}

function objectCalls(gl: Context, heap: Heap): Imports {
  const kind = <Kind>(create: () => Kind | null, destroy: (object: Kind|null) => void) => {
    const names = new Names<Kind>();
    return {
      names,
      make: (count: number, at: number): void => {
        heap.integers(at, count).set(Array.from({length: count}, () => names.add(create())));
      },
      drop: (count: number, at: number): void => {
        for (const name of heap.integers(at, count)) destroy(names.remove(name));
      },
    };
  };
  const buffers = kind(gl.createBuffer.bind(gl), gl.deleteBuffer.bind(gl));
  const frames = kind(gl.createFramebuffer.bind(gl), gl.deleteFramebuffer.bind(gl));
  const stores = kind(gl.createRenderbuffer.bind(gl), gl.deleteRenderbuffer.bind(gl));
  const textures = kind(gl.createTexture.bind(gl), gl.deleteTexture.bind(gl));
  const layouts = kind(gl.createVertexArray.bind(gl), gl.deleteVertexArray.bind(gl));
  return {
    glGenBuffers: buffers.make,
    glDeleteBuffers: buffers.drop,
    glBindBuffer: (target: number, name: number) => gl.bindBuffer(target, buffers.names.get(name)),
    glGenFramebuffers: frames.make,
    glDeleteFramebuffers: frames.drop,
    glBindFramebuffer: (target: number, name: number) =>
        gl.bindFramebuffer(target, frames.names.get(name)),
    glGenRenderbuffers: stores.make,
    glDeleteRenderbuffers: stores.drop,
    glBindRenderbuffer: (target: number, name: number) =>
        gl.bindRenderbuffer(target, stores.names.get(name)),
    glFramebufferRenderbuffer: (target: number, place: number, of: number, name: number) =>
        gl.framebufferRenderbuffer(target, place, of, stores.names.get(name)),
    glGenTextures: textures.make,
    glDeleteTextures: textures.drop,
    glBindTexture: (target: number, name: number) =>
        gl.bindTexture(target, textures.names.get(name)),
    glFramebufferTexture2D:
        (target: number, place: number, of: number, name: number, level: number) =>
            gl.framebufferTexture2D(target, place, of, textures.names.get(name), level),
    glFramebufferTextureLayer:
        (target: number, place: number, name: number, level: number, layer: number) =>
            gl.framebufferTextureLayer(target, place, textures.names.get(name), level, layer),
    glGenVertexArrays: layouts.make,
    glDeleteVertexArrays: layouts.drop,
    glBindVertexArray: (name: number) => gl.bindVertexArray(layouts.names.get(name)),
  };
}

function programCalls(gl: Context, heap: Heap): Imports {
  const shaders = new Names<WebGLShader>();
  const programs = new Names<WebGLProgram>();
  const uniforms = new Names<WebGLUniformLocation>();
  const knownUniforms = new Map<string, number>();
  // While the context is lost there are no objects, and nothing fails.
  const withShader = <Result>(name: number, work: (shader: WebGLShader) => Result) => {
    const shader = shaders.get(name);
    return shader && work(shader);
  };
  const withProgram = <Result>(name: number, work: (program: WebGLProgram) => Result) => {
    const program = programs.get(name);
    return program && work(program);
  };
  const putStatus = (status: unknown, at: number): void => {
    heap.integers(at, 1)[0] = Number(Boolean(status) || gl.isContextLost());
  };
  const putLog = (log: string|null, room: number, at: number): void => {
    new TextEncoder().encodeInto(log ?? '', heap.bytes(at, room - 1).fill(0));
  };
  return {
    glCreateShader: (stage: number) => shaders.add(gl.createShader(stage)),
    glShaderSource: (name: number, _count: number, texts: number) =>
        withShader(name, shader => gl.shaderSource(shader, heap.text(heap.integer(texts)))),
    glCompileShader: (name: number) => withShader(name, gl.compileShader.bind(gl)),
    glDeleteShader: (name: number) => gl.deleteShader(shaders.get(name)),
    glGetShaderiv: (name: number, what: number, at: number) =>
        putStatus(withShader(name, (shader): unknown => gl.getShaderParameter(shader, what)), at),
    glGetShaderInfoLog: (name: number, room: number, _length: number, at: number) =>
        putLog(withShader(name, gl.getShaderInfoLog.bind(gl)), room, at),
    glCreateProgram: () => programs.add(gl.createProgram()),
    glDeleteProgram: (name: number) => gl.deleteProgram(programs.remove(name)),
    glAttachShader: (name: number, stage: number) =>
        withProgram(name, program => withShader(stage, shader => gl.attachShader(program, shader))),
    glLinkProgram: (name: number) => withProgram(name, gl.linkProgram.bind(gl)),
    glGetProgramiv: (name: number, what: number, at: number) =>
        putStatus(withProgram(name, (own): unknown => gl.getProgramParameter(own, what)), at),
    glGetProgramInfoLog: (name: number, room: number, _length: number, at: number) =>
        putLog(withProgram(name, gl.getProgramInfoLog.bind(gl)), room, at),
    glUseProgram: (name: number) => gl.useProgram(programs.get(name)),
    glGetUniformLocation: (name: number, at: number): number => {
      const uniform = heap.text(at);
      const key = `${name} ${uniform}`;
      const place = knownUniforms.get(key) ??
          uniforms.add(withProgram(name, program => gl.getUniformLocation(program, uniform)));
      knownUniforms.set(key, place);
      return place;
    },
    glUniform1i: (place: number, value: number) => gl.uniform1i(uniforms.get(place), value),
    glUniform1f: (place: number, value: number) => gl.uniform1f(uniforms.get(place), value),
    glUniform1iv: (place: number, count: number, at: number) =>
        gl.uniform1iv(uniforms.get(place), heap.integers(at, count)),
    glUniform3iv: (place: number, count: number, at: number) =>
        gl.uniform3iv(uniforms.get(place), heap.integers(at, 3 * count)),
    glUniform2fv: (place: number, count: number, at: number) =>
        gl.uniform2fv(uniforms.get(place), heap.floats(at, 2 * count)),
    glUniform3fv: (place: number, count: number, at: number) =>
        gl.uniform3fv(uniforms.get(place), heap.floats(at, 3 * count)),
    glUniform4fv: (place: number, count: number, at: number) =>
        gl.uniform4fv(uniforms.get(place), heap.floats(at, 4 * count)),
    glUniformMatrix3fv: (place: number, count: number, _transposed: number, at: number) =>
        gl.uniformMatrix3fv(uniforms.get(place), false, heap.floats(at, 9 * count)),
  };
}

function dataCalls(gl: Context, heap: Heap): Imports {
  // The engine's texels have four channels, but for those of one red byte.
  const texels = (count: number, format: number, type: number, at: number) => {
    if (at === 0) return null;
    if (type === gl.FLOAT) return heap.floats(at, 4 * count);
    if (type === gl.UNSIGNED_INT) return new Uint32Array(heap.memory.buffer, at >>> 0, 4 * count);
    return heap.bytes(at, format === gl.RED ? count : 4 * count);
  };
  return {
    glBufferData: (target: number, bytes: number, _data: number, usage: number) =>
        gl.bufferData(target, bytes, usage),
    glBufferSubData: (target: number, offset: number, bytes: number, at: number) =>
        gl.bufferSubData(target, offset, heap.bytes(at, bytes)),
    glTexImage2D:
        (target: number, level: number, kept: number, w: number, h: number, border: number,
         format: number, type: number, at: number) =>
            gl.texImage2D(
                target, level, kept, w, h, border, format, type, texels(w * h, format, type, at)),
    glTexSubImage2D: (
        target: number, level: number, x: number, y: number, w: number, h: number, format: number,
        type: number, at: number) =>
        gl.texSubImage2D(target, level, x, y, w, h, format, type, texels(w * h, format, type, at)),
    glTexImage3D:
        (target: number, level: number, kept: number, w: number, h: number, d: number,
         border: number, format: number, type: number, at: number) =>
            gl.texImage3D(
                target, level, kept, w, h, d, border, format, type,
                texels(w * h * d, format, type, at)),
    glTexSubImage3D:
        (target: number, level: number, x: number, y: number, z: number, w: number, h: number,
         d: number, format: number, type: number, at: number) =>
            gl.texSubImage3D(
                target, level, x, y, z, w, h, d, format, type, texels(w * h * d, format, type, at)),
    glTexImage2DMultisample: () => {
      throw new Error('WebGL has no multisample textures');
    },
  };
}

function drawingCalls(gl: Context, heap: Heap): Imports {
  return {
    // WebGL always encodes for an sRGB target.
    glDisable: (what: number) => what !== FRAMEBUFFER_SRGB && gl.disable(what),
    glDrawBuffer: (buffer: number) => gl.drawBuffers([buffer]),
    glMultiDrawArrays: (mode: number, firsts: number, counts: number, ranges: number): void => {
      const [from, sizes] = [heap.integers(firsts, ranges), heap.integers(counts, ranges)];
      const many = gl.getExtension('WEBGL_multi_draw');
      if (many) return many.multiDrawArraysWEBGL(mode, from, 0, sizes, 0, ranges);
      from.forEach((first, i) => gl.drawArrays(mode, first, sizes[i] ?? 0));
    },
    glMultiDrawElements:
        (mode: number, counts: number, type: number, offsets: number, ranges: number): void => {
          const [from, sizes] = [heap.integers(offsets, ranges), heap.integers(counts, ranges)];
          const many = gl.getExtension('WEBGL_multi_draw');
          if (many) return many.multiDrawElementsWEBGL(mode, sizes, 0, type, from, 0, ranges);
          from.forEach((offset, i) => gl.drawElements(mode, sizes[i] ?? 0, type, offset));
        },
    glCheckFramebufferStatus: (target: number): number => {
      const status = gl.checkFramebufferStatus(target);
      return gl.isContextLost() ? gl.FRAMEBUFFER_COMPLETE : status;
    },
    glActiveTexture: gl.activeTexture.bind(gl),
    glBlendEquation: gl.blendEquation.bind(gl),
    glBlendFunc: gl.blendFunc.bind(gl),
    glBlitFramebuffer: gl.blitFramebuffer.bind(gl),
    glClear: gl.clear.bind(gl),
    glClearColor: gl.clearColor.bind(gl),
    glDepthFunc: gl.depthFunc.bind(gl),
    glDepthMask: gl.depthMask.bind(gl),
    glDisableVertexAttribArray: gl.disableVertexAttribArray.bind(gl),
    glDrawArrays: gl.drawArrays.bind(gl),
    glEnable: gl.enable.bind(gl),
    glEnableVertexAttribArray: gl.enableVertexAttribArray.bind(gl),
    glPixelStorei: gl.pixelStorei.bind(gl),
    glPolygonOffset: gl.polygonOffset.bind(gl),
    glReadBuffer: gl.readBuffer.bind(gl),
    glRenderbufferStorageMultisample: gl.renderbufferStorageMultisample.bind(gl),
    glScissor: gl.scissor.bind(gl),
    glTexParameterf: gl.texParameterf.bind(gl),
    glTexParameteri: gl.texParameteri.bind(gl),
    glVertexAttribIPointer: gl.vertexAttribIPointer.bind(gl),
    glVertexAttribPointer: gl.vertexAttribPointer.bind(gl),
    glViewport: gl.viewport.bind(gl),
  };
}

export function openGlCalls(gl: Context, heap: Heap): Imports {
  return {
    ...objectCalls(gl, heap),
    ...programCalls(gl, heap),
    ...dataCalls(gl, heap),
    ...drawingCalls(gl, heap),
  };
}
