// Preloaded into the program, this makes the real driver seem to be a lesser or another one.
//
//   MOCK_TEXTURE_SIDE, MOCK_ARRAY_LAYERS, MOCK_TEXTURE_UNITS, MOCK_SAMPLES   Its limits.
//   MOCK_BYTES   The largest texture or buffer for which it has memory.
//   MOCK_OPAQUE  It ignores glEnable(GL_BLEND).
//   MOCK_GPU     It lists, after the real devices, a hardware one of this name.

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>
#include <dlfcn.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <map>
#include <string>
#include <utility>

namespace {

using Function = void (*)();

std::map<std::string, Function>& real_functions() {
  static std::map<std::string, Function> functions;
  return functions;
}

template <class Pointer>
Pointer real(const char* name) {
  return reinterpret_cast<Pointer>(real_functions().at(name));
}

template <class Pointer>
Pointer next_symbol(const char* name) {
  return reinterpret_cast<Pointer>(dlsym(RTLD_NEXT, name));
}

long limit(const char* name) {
  const char* text = std::getenv(name);
  return text ? std::atol(text) : LONG_MAX;
}

GLenum pending_error = GL_NO_ERROR;
int gpu = 0;  // Its address is the device.
bool is_on_gpu = false;
EGLDisplay gpu_display = EGL_NO_DISPLAY;

bool allows(long width, long height, long layers, long bytes_each) {
  if (std::max(width, height) > limit("MOCK_TEXTURE_SIDE") || layers > limit("MOCK_ARRAY_LAYERS")) {
    pending_error = GL_INVALID_VALUE;
  } else if (width * height * layers * bytes_each > limit("MOCK_BYTES")) {
    pending_error = GL_OUT_OF_MEMORY;
  } else {
    return true;
  }
  return false;
}

GLenum get_error() {
  if (pending_error != GL_NO_ERROR) return std::exchange(pending_error, GL_NO_ERROR);
  return real<PFNGLGETERRORPROC>("glGetError")();
}

void get_integer(GLenum name, GLint* value) {
  real<PFNGLGETINTEGERVPROC>("glGetIntegerv")(name, value);
  const std::map<GLenum, const char*> settings{{GL_MAX_TEXTURE_SIZE, "MOCK_TEXTURE_SIDE"},
                                               {GL_MAX_ARRAY_TEXTURE_LAYERS, "MOCK_ARRAY_LAYERS"},
                                               {GL_MAX_TEXTURE_IMAGE_UNITS, "MOCK_TEXTURE_UNITS"},
                                               {GL_MAX_COLOR_TEXTURE_SAMPLES, "MOCK_SAMPLES"}};
  if (settings.contains(name)) *value = std::min<long>(*value, limit(settings.at(name)));
}

const GLubyte* get_string(GLenum name) {
  if (name == GL_RENDERER && is_on_gpu) return reinterpret_cast<GLubyte*>(std::getenv("MOCK_GPU"));
  return real<PFNGLGETSTRINGPROC>("glGetString")(name);
}

void enable(GLenum capability) {
  if (capability == GL_BLEND && std::getenv("MOCK_OPAQUE")) return;
  real<PFNGLENABLEPROC>("glEnable")(capability);
}

void image_2d(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height, GLint border,
              GLenum channels, GLenum type, const void* pixels) {
  if (!allows(width, height, 1, type == GL_FLOAT || type == GL_UNSIGNED_INT ? 16 : 4)) return;
  real<PFNGLTEXIMAGE2DPROC>("glTexImage2D")(target, level, format, width, height, border, channels,
                                            type, pixels);
}

void image_3d(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height,
              GLsizei layers, GLint border, GLenum channels, GLenum type, const void* pixels) {
  if (!allows(width, height, layers, 4)) return;
  real<PFNGLTEXIMAGE3DPROC>("glTexImage3D")(target, level, format, width, height, layers, border,
                                            channels, type, pixels);
}

void image_multisample(GLenum target, GLsizei samples, GLenum format, GLsizei width, GLsizei height,
                       GLboolean fixed) {
  if (samples > limit("MOCK_SAMPLES")) {
    pending_error = GL_INVALID_OPERATION;
  } else if (allows(width, height, 1, 8L * samples)) {
    real<PFNGLTEXIMAGE2DMULTISAMPLEPROC>("glTexImage2DMultisample")(target, samples, format, width,
                                                                    height, fixed);
  }
}

void buffer_data(GLenum target, GLsizeiptr bytes, const void* data, GLenum usage) {
  if (allows(1, 1, 1, bytes)) real<PFNGLBUFFERDATAPROC>("glBufferData")(target, bytes, data, usage);
}

EGLBoolean query_devices(EGLint most, EGLDeviceEXT* devices, EGLint* count) {
  real<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT")(most - 1, devices, count);
  if (std::getenv("MOCK_GPU")) devices[(*count)++] = &gpu;
  return EGL_TRUE;
}

const char* describe_device(EGLDeviceEXT device, EGLint name) {
  if (device == &gpu) return "EGL_EXT_device_drm";
  return real<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT")(device, name);
}

Function mocked(const char* name, Function function) {
  const auto erased = [](auto* mock) { return reinterpret_cast<Function>(mock); };
  static const std::map<std::string, Function> mocks{
      {"glGetError", erased(get_error)},
      {"glGetIntegerv", erased(get_integer)},
      {"glGetString", erased(get_string)},
      {"glEnable", erased(enable)},
      {"glTexImage2D", erased(image_2d)},
      {"glTexImage3D", erased(image_3d)},
      {"glTexImage2DMultisample", erased(image_multisample)},
      {"glBufferData", erased(buffer_data)},
      {"eglQueryDevicesEXT", erased(query_devices)},
      {"eglQueryDeviceStringEXT", erased(describe_device)}};
  real_functions()[name] = function;
  return mocks.contains(name) ? mocks.at(name) : function;
}

}  // namespace

extern "C" Function glfwGetProcAddress(const char* name) {
  return mocked(name, next_symbol<Function (*)(const char*)>("glfwGetProcAddress")(name));
}

extern "C" Function eglGetProcAddress(const char* procname) {
  return mocked(procname, next_symbol<PFNEGLGETPROCADDRESSPROC>("eglGetProcAddress")(procname));
}

// The GPU's display is that of the first real device.
extern "C" EGLDisplay eglGetPlatformDisplay(EGLenum platform, void* native_display,
                                            const EGLAttrib* attrib_list) {
  const auto get_display = next_symbol<PFNEGLGETPLATFORMDISPLAYPROC>("eglGetPlatformDisplay");
  if (native_display != &gpu) return get_display(platform, native_display, attrib_list);
  EGLDeviceEXT first = nullptr;
  EGLint count = 0;
  real<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT")(1, &first, &count);
  return gpu_display = get_display(platform, first, attrib_list);
}

extern "C" EGLBoolean eglInitialize(EGLDisplay dpy, EGLint* major, EGLint* minor) {
  is_on_gpu = gpu_display != EGL_NO_DISPLAY && dpy == gpu_display;
  return next_symbol<PFNEGLINITIALIZEPROC>("eglInitialize")(dpy, major, minor);
}
