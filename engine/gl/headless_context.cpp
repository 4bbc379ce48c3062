#include "gl/headless_context.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "base/error.h"
#include "base/files.h"
#include "gl/device.h"

namespace bspwalk::gl {
namespace {

bool lists_extension(const char* list, std::string_view name) {
  return list && fmt::format(" {} ", list).find(fmt::format(" {} ", name)) != std::string::npos;
}

bool is_software_demanded() {
  const char* setting = std::getenv("LIBGL_ALWAYS_SOFTWARE");
  const std::string value = ascii_lower_case(setting ? setting : "");
  return value == "1" || value.starts_with('t') || value.starts_with('y');
}

struct HeadlessDisplays {
  std::vector<EGLDisplay> hardware;
  std::vector<EGLDisplay> others;  ///< Mesa's surfaceless platform, then software devices.
};

HeadlessDisplays find_displays() {
  HeadlessDisplays found;
  const char* extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
  if (lists_extension(extensions, "EGL_MESA_platform_surfaceless")) {
    found.others.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
  }
  if (!lists_extension(extensions, "EGL_EXT_platform_device")) return found;
  const auto query_devices =
      reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
  const auto describe = reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(
      eglGetProcAddress("eglQueryDeviceStringEXT"));
  std::array<EGLDeviceEXT, 32> devices{};
  EGLint count = 0;
  if (!query_devices || !describe || !query_devices(devices.size(), devices.data(), &count)) {
    return found;
  }
  for (EGLint i = 0; i < count; ++i) {
    const bool is_software =
        lists_extension(describe(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software");
    if (!is_software && is_software_demanded()) continue;
    (is_software ? found.others : found.hardware)
        .push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
  }
  return found;
}

/// Nothing is drawn to a surface, so any configuration serves, and none does where EGL allows.
EGLConfig any_config(EGLDisplay display) {
  constexpr std::array<EGLint, 5> wanted{EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                                         EGL_NONE};
  EGLConfig config = EGL_NO_CONFIG_KHR;
  EGLint count = 0;
  if (!lists_extension(eglQueryString(display, EGL_EXTENSIONS), "EGL_KHR_no_config_context")) {
    eglChooseConfig(display, wanted.data(), &config, 1, &count);
  }
  return config;
}

}  // namespace

HeadlessContext::HeadlessContext() {
  const HeadlessDisplays displays = find_displays();
  // For a card that it cannot drive, Mesa lists a device and draws in software.
  for (EGLDisplay display : displays.hardware) {
    if (make_current_on(display) && !device().is_software) return;
    release();
  }
  for (EGLDisplay display : displays.others) {
    if (make_current_on(display)) return;
    release();
  }
  throw Error(fmt::format("EGL offers no OpenGL 3.3 context: {}. --renderer scanline needs none.",
                          driver_advice));
}

bool HeadlessContext::make_current_on(void* display) {
  constexpr std::array<EGLint, 7> version{EGL_CONTEXT_MAJOR_VERSION,
                                          3,
                                          EGL_CONTEXT_MINOR_VERSION,
                                          3,
                                          EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                          EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                          EGL_NONE};
  if (!eglInitialize(display, nullptr, nullptr) || !eglBindAPI(EGL_OPENGL_API)) return false;
  display_ = display;
  context_ = eglCreateContext(display, any_config(display), EGL_NO_CONTEXT, version.data());
  if (!context_ || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context_)) return false;
  adopt_context(eglGetProcAddress);
  return true;
}

// The display stays initialised: the whole process shares it.
void HeadlessContext::release() {
  if (!context_) return;
  eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  eglDestroyContext(display_, context_);
  context_ = nullptr;
}

}  // namespace bspwalk::gl
