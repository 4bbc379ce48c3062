#pragma once

#include <fmt/core.h>

#include <span>
#include <string>
#include <vector>

#include "lines/title_block.h"

namespace bspwalk::lines {

/// Makes a DXF file of version AC1021, whose text is UTF-8. Places are in the file's own units.
class DxfWriter {
 public:
  /// What follows goes on this layer. The pen's width is in millimetres, but its dash in units.
  void begin_layer(const char* name, const paper::Pen& pen);
  void polyline(std::span<const Point2> points);
  /// A solid hatch, in the layer's colour if none is given.
  void hatch(std::span<const Polyline> rings, std::optional<Pixel> color = {});
  void text(const Marks::Label& label);

  std::string finish(double metres_per_unit) &&;

 private:
  /// Takes group codes and values in turn.
  template <class Value, class... Rest>
  void put(int code, const Value& value, const Rest&... rest) {
    if constexpr (std::is_same_v<Value, Point2>) {
      put(code, value.x, code + 10, value.y);
    } else if constexpr (std::is_floating_point_v<Value>) {
      text_ += fmt::format("{:3}\n{:.13g}\n", code, value);
    } else {
      text_ += fmt::format("{:3}\n{}\n", code, value);
    }
    if constexpr (sizeof...(rest) > 0) put(rest...);
  }
  std::string next_handle() { return fmt::format("{:X}", ++handles_); }
  void begin_entity(const char* type);
  std::string begin_table(const char* name, std::size_t entries);
  void begin_record(const std::string& table, const char* type, const char* kind, const char* name);
  void put_linetypes();
  void put_tables();
  void put_blocks();
  void put_objects();

  std::string text_;
  std::vector<std::pair<const char*, paper::Pen>> layers_{{"0", {}}};
  int handles_ = 0x20;  ///< Those below are for what must be named before it is written.
  Box bounds_;
};

}  // namespace bspwalk::lines
