#pragma once

namespace bspwalk::gl {

/// An OpenGL 3.3 context that needs no display, current on the calling thread while it lives. It is
/// on a hardware device if one works, unless LIBGL_ALWAYS_SOFTWARE is set.
class HeadlessContext {
 public:
  HeadlessContext();
  HeadlessContext(const HeadlessContext&) = delete;
  HeadlessContext& operator=(const HeadlessContext&) = delete;
  ~HeadlessContext() { release(); }

 private:
  bool make_current_on(void* display);
  void release();

  void* display_ = nullptr;
  void* context_ = nullptr;
};

}  // namespace bspwalk::gl
