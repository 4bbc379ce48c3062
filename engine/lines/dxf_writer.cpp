#include "lines/dxf_writer.h"

#include <array>
#include <cmath>
#include <utility>

namespace bspwalk::lines {
namespace {

// Handles.
constexpr const char* model_space = "10";
constexpr const char* paper_space = "11";
constexpr const char* root_dictionary = "12";
constexpr const char* group_dictionary = "13";
constexpr const char* plot_styles = "14";
constexpr const char* normal_plot_style = "15";
constexpr std::array<std::pair<const char*, const char*>, 2> spaces{
    {{model_space, "*Model_Space"}, {paper_space, "*Paper_Space"}}};

/// The code for $INSUNITS; 0 is for no unit.
int unit_code(double metres) {
  constexpr std::array by_code{0.0, 0.0254, 0.3048, 1609.344, 0.001, 0.01, 1.0, 1000.0};
  for (int code = 1; code < std::ssize(by_code); ++code) {
    if (std::abs(metres / by_code[code] - 1) < 1e-6) return code;
  }
  return 0;
}

/// A caret, two per cent signs, and a backslash before U+ or M+ would each begin a code.
std::string dxf_text(std::string_view text) {
  const bool has_percents = text.find("%%") != std::string_view::npos;
  std::string escaped;
  for (std::size_t i = 0; i < text.size(); ++i) {
    escaped += text[i];
    if (text[i] == '^') escaped += ' ';
    if (text[i] == '%' && has_percents) escaped += "%%";
    if (text[i] == '\\' && i + 2 < text.size() && text[i + 2] == '+') escaped += "U+005C";
  }
  return escaped;
}

}  // namespace

void DxfWriter::begin_layer(const char* name, const paper::Pen& pen) {
  layers_.emplace_back(name, pen);
}

void DxfWriter::begin_entity(const char* type) {
  put(0, type, 5, next_handle(), 330, model_space, 100, "AcDbEntity", 8, layers_.back().first);
}

void DxfWriter::polyline(std::span<const Point2> points) {
  const bool is_closed = points.size() > 3 && points.front() == points.back();
  if (is_closed) points = points.subspan(1);
  begin_entity("LWPOLYLINE");
  put(100, "AcDbPolyline", 90, points.size(), 70, int{is_closed});
  for (const Point2 point : points) {
    put(10, point);
    bounds_.add({point, 0});
  }
}

void DxfWriter::hatch(std::span<const Polyline> rings, std::optional<Pixel> color) {
  if (rings.empty()) return;
  begin_entity("HATCH");
  if (color) put(420, color->r << 16 | color->g << 8 | color->b);
  put(100, "AcDbHatch", 10, Point2(0), 30, 0.0, 210, Point2(0), 230, 1.0);
  put(2, "SOLID", 70, 1, 71, 0, 91, rings.size());
  for (const Polyline& ring : rings) {
    put(92, 2, 72, 0, 73, 1, 93, ring.size());  // A closed polyline with no arcs.
    for (const Point2 point : ring) put(10, point);
    put(97, 0);
  }
  put(75, 0, 76, 1, 98, 0);  // Nested rings are filled and empty by turns.
}

void DxfWriter::text(const Marks::Label& label) {
  constexpr double capital_height = 0.7;  // In ems.
  begin_entity("TEXT");
  put(100, "AcDbText", 10, label.place, 30, 0.0, 40, capital_height * label.type.size);
  put(1, dxf_text(label.text));
  if (label.is_centred) put(72, 1, 11, label.place, 31, 0.0);
  put(100, "AcDbText");
}

std::string DxfWriter::begin_table(const char* name, std::size_t entries) {
  std::string handle = next_handle();
  put(0, "TABLE", 2, name, 5, handle, 330, 0, 100, "AcDbSymbolTable", 70, entries);
  return handle;
}

void DxfWriter::begin_record(const std::string& table, const char* type, const char* kind,
                             const char* name) {
  put(0, type, std::string_view(type) == "DIMSTYLE" ? 105 : 5, next_handle(), 330, table);
  put(100, "AcDbSymbolTableRecord", 100, fmt::format("AcDb{}TableRecord", kind), 2, name, 70, 0);
}

// A dashed layer has a linetype of its own name.
void DxfWriter::put_linetypes() {
  const std::string table = begin_table("LTYPE", 3 + layers_.size());
  for (const char* name : {"ByBlock", "ByLayer", "Continuous"}) {
    begin_record(table, "LTYPE", "Linetype", name);
    put(3, "", 72, 65, 73, 0, 40, 0.0);
  }
  for (const auto& [name, pen] : layers_) {
    if (pen.dash == 0) continue;
    begin_record(table, "LTYPE", "Linetype", name);
    put(3, "__ __ __", 72, 65, 73, 2, 40, pen.dash + pen.gap());
    put(49, pen.dash, 74, 0, 49, -pen.gap(), 74, 0);
  }
  put(0, "ENDTAB");
}

void DxfWriter::put_tables() {
  const auto table_of_one = [&](const char* type, const char* kind, const char* name) {
    const std::string table = begin_table(type, 1);
    if (std::string_view(type) == "DIMSTYLE") put(100, "AcDbDimStyleTable");
    begin_record(table, type, kind, name);
  };
  table_of_one("VPORT", "Viewport", "*Active");
  put(10, Point2(0), 11, Point2(1), 12, Point2(bounds_.centre()), 16, Point2(0), 36, 1.0);
  put(40, 1.1 * std::max(bounds_.size().y, bounds_.size().x / 1.5), 41, 1.5, 0, "ENDTAB");
  put_linetypes();
  const std::string layers = begin_table("LAYER", layers_.size());
  for (const auto& [name, pen] : layers_) {
    begin_record(layers, "LAYER", "Layer", name);
    // Colour 7 is black or white, whichever shows, and 8 is grey.
    put(62, pen.grey == 0 ? 7 : 8, 6, pen.dash > 0 ? name : "Continuous");
    put(370, std::lround(100 * pen.width), 390, normal_plot_style);
  }
  put(0, "ENDTAB");
  table_of_one("STYLE", "TextStyle", "Standard");
  put(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 2.5, 3, "arial.ttf", 4, "", 0, "ENDTAB");
  for (const char* name : {"VIEW", "UCS"}) {
    begin_table(name, 0);
    put(0, "ENDTAB");
  }
  table_of_one("APPID", "RegApp", "ACAD");
  put(0, "ENDTAB");
  table_of_one("DIMSTYLE", "DimStyle", "Standard");
  put(0, "ENDTAB");
  const std::string blocks = begin_table("BLOCK_RECORD", spaces.size());
  for (const auto& [handle, name] : spaces) {
    put(0, "BLOCK_RECORD", 5, handle, 330, blocks);
    put(100, "AcDbSymbolTableRecord", 100, "AcDbBlockTableRecord", 2, name);
  }
  put(0, "ENDTAB");
}

void DxfWriter::put_blocks() {
  for (const auto& [owner, name] : spaces) {
    put(0, "BLOCK", 5, next_handle(), 330, owner, 100, "AcDbEntity", 8, "0");
    put(100, "AcDbBlockBegin", 2, name, 70, 0, 10, Point2(0), 30, 0.0, 3, name, 1, "");
    put(0, "ENDBLK", 5, next_handle(), 330, owner, 100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
  }
}

void DxfWriter::put_objects() {
  put(0, "DICTIONARY", 5, root_dictionary, 330, 0, 100, "AcDbDictionary", 281, 1);
  put(3, "ACAD_GROUP", 350, group_dictionary, 3, "ACAD_PLOTSTYLENAME", 350, plot_styles);
  put(0, "DICTIONARY", 5, group_dictionary, 330, root_dictionary, 100, "AcDbDictionary", 281, 1);
  put(0, "ACDBDICTIONARYWDFLT", 5, plot_styles, 330, root_dictionary, 100, "AcDbDictionary");
  put(281, 1, 3, "Normal", 350, normal_plot_style);
  put(100, "AcDbDictionaryWithDefault", 340, normal_plot_style);
  put(0, "ACDBPLACEHOLDER", 5, normal_plot_style, 330, plot_styles);
}

std::string DxfWriter::finish(double metres_per_unit) && {
  if (bounds_.empty()) bounds_ = {Point(0), Point(1, 1, 0)};
  const std::string entities = std::exchange(text_, {});
  const auto section = [&](const char* name, const auto& put_contents) {
    put(0, "SECTION", 2, name);
    put_contents();
    put(0, "ENDSEC");
  };
  section("CLASSES", [] {});
  section("TABLES", [&] { put_tables(); });
  section("BLOCKS", [&] { put_blocks(); });
  section("ENTITIES", [&] { text_ += entities; });
  section("OBJECTS", [&] { put_objects(); });
  put(0, "EOF");
  const std::string body = std::exchange(text_, {});
  section("HEADER", [&] {
    put(9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1252");
    put(9, "$EXTMIN", 10, Point2(bounds_.low), 30, 0.0);
    put(9, "$EXTMAX", 10, Point2(bounds_.high), 30, 0.0);
    put(9, "$INSUNITS", 70, unit_code(metres_per_unit), 9, "$HANDSEED", 5, next_handle());
  });
  return text_ + body;
}

}  // namespace bspwalk::lines
