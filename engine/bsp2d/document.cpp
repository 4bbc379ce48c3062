#include "bsp2d/document.h"

#include <algorithm>

#include "base/error.h"
#include "bsp2d/sketch_file.h"

namespace bspwalk {

SketchDocument::SketchDocument(Sketch sketch, std::filesystem::path path)
    : sketch_(std::move(sketch)),
      history_{sketch_.segments},
      path_(std::move(path)),
      saved_(sketch_.segments) {}

const Segment* SketchDocument::find(char name) const {
  const auto found = std::ranges::find(segments(), name, &Segment::name);
  return found == segments().end() ? nullptr : &*found;
}

std::vector<Segment>::iterator SketchDocument::place_of(char name) {
  return std::ranges::find(sketch_.segments, name, &Segment::name);
}

char SketchDocument::free_name() const {
  for (char name = 'a'; name <= 'z'; ++name) {
    if (!find(name)) return name;
  }
  return 0;
}

void SketchDocument::put(const Segment& segment) {
  if (!fits(segment) || segment.name < 'a' || segment.name > 'z') return;
  if (find(segment.name)) {
    *place_of(segment.name) = segment;
  } else {
    sketch_.segments.push_back(segment);
  }
}

void SketchDocument::flip(char name) {
  if (const Segment* segment = find(name)) put({name, segment->to, segment->from});
}

void SketchDocument::remove(char name) {
  if (find(name)) sketch_.segments.erase(place_of(name));
}

void SketchDocument::move_in_order(char name, std::size_t place) {
  if (!find(name)) return;
  const Segment segment = *find(name);
  remove(name);
  const auto offset = static_cast<std::ptrdiff_t>(std::min(place, segments().size()));
  sketch_.segments.insert(sketch_.segments.begin() + offset, segment);
}

void SketchDocument::reorder(std::string_view names) {
  std::ranges::stable_sort(sketch_.segments, {},
                           [&](const Segment& segment) { return names.find(segment.name); });
}

void SketchDocument::reverse_order() {
  std::ranges::reverse(sketch_.segments);
}

void SketchDocument::set_eye(Standpoint eye) {
  sketch_.eye = {glm::clamp(eye.position, 0.0, Sketch::side), eye.bearing};
}

void SketchDocument::commit() {
  if (segments() == history_[step_]) return;
  history_.resize(++step_);
  history_.push_back(segments());
}

void SketchDocument::undo() {
  commit();
  if (can_undo()) sketch_.segments = history_[--step_];
}

void SketchDocument::redo() {
  commit();
  if (can_redo()) sketch_.segments = history_[++step_];
}

bool SketchDocument::has_unsaved_work() const {
  if (segments().empty()) return false;
  return path_.empty() ? !std::ranges::is_permutation(segments(), saved_) : segments() != saved_;
}

bool SketchDocument::would_overwrite(const std::filesystem::path& path) const {
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) return false;
  try {
    return !std::filesystem::equivalent(path, path_, ignored) ||
           read_sketch(path).segments != saved_;
  } catch (const Error&) {
    return true;
  }
}

void SketchDocument::save(const std::filesystem::path& path) {
  write_sketch(path, sketch_);
  path_ = path;
  saved_ = segments();
}

}  // namespace bspwalk
