#pragma once

#include <filesystem>
#include <string_view>

#include "bsp2d/sketch.h"

namespace bspwalk {

/// A sketch with its history and its file. Segments are named by their letters.
///
/// Edits show at once, and all those up to the next `commit` are undone as one: a drag is many
/// edits and one step. An edit that would leave a segment that does not fit is ignored.
class SketchDocument {
 public:
  /// `path` is the file that it was read from, if any.
  explicit SketchDocument(Sketch sketch = {}, std::filesystem::path path = {});

  const Sketch& sketch() const { return sketch_; }
  const std::vector<Segment>& segments() const { return sketch_.segments; }
  /// Null if there is none of that name.
  const Segment* find(char name) const;

  /// The first letter that is not in use, or 0.
  char free_name() const;
  /// Moves the segment of that name, or adds it last if there is none.
  void put(const Segment& segment);
  void flip(char name);
  void remove(char name);
  void move_in_order(char name, std::size_t place);
  /// Brings the named segments to the front of the order: "cba".
  void reorder(std::string_view names);
  void reverse_order();
  /// The eye is saved, but moving it is not an edit.
  void set_eye(Standpoint eye);

  void commit();
  bool can_undo() const { return step_ > 0; }
  bool can_redo() const { return step_ + 1 < history_.size(); }
  void undo();
  void redo();

  const std::filesystem::path& path() const { return path_; }
  /// Merely reordering an example is not work to lose, and nor is an empty plan.
  bool has_unsaved_work() const;
  /// Whether saving there would destroy anything but what this document last read or wrote.
  bool would_overwrite(const std::filesystem::path& path) const;
  /// Throws FileError.
  void save(const std::filesystem::path& path);

 private:
  std::vector<Segment>::iterator place_of(char name);

  Sketch sketch_;
  std::vector<std::vector<Segment>> history_;
  std::size_t step_ = 0;
  std::filesystem::path path_;
  std::vector<Segment> saved_;
};

}  // namespace bspwalk
