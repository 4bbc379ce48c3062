#include "bsp2d/sketch_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/files.h"

namespace bspwalk {
namespace {

using nlohmann::json;

constexpr const char* format_name = "bspwalk-plan";
constexpr int format_version = 1;
constexpr std::uintmax_t most_bytes = 1 << 20;
constexpr const char* no_segments = "the plan has no segments";

/// `is_wanted` is the test of its type, and `wanted` says the same in words.
const json& member(const json& object, const char* key, bool (json::*is_wanted)() const noexcept,
                   const char* wanted) {
  const auto found = object.find(key);
  if (found == object.end() || !((*found).*is_wanted)()) {
    throw Error(fmt::format("\"{}\" must be {}", key, wanted));
  }
  return *found;
}

Point2 place_in(const json& object, const char* key) {
  const json& pair = member(object, key, &json::is_array, "two numbers");
  if (pair.size() != 2 || !pair[0].is_number() || !pair[1].is_number()) {
    throw Error(fmt::format("\"{}\" must be two numbers", key));
  }
  return {pair[0].get<double>(), pair[1].get<double>()};
}

Segment segment_in(const json& entry, std::span<const Segment> earlier) {
  const auto name = member(entry, "name", &json::is_string, "a letter").get<std::string>();
  if (name.size() != 1 || name[0] < 'a' || name[0] > 'z' ||
      std::ranges::count(earlier, name[0], &Segment::name) > 0) {
    throw Error("each segment's name must be a different letter from a to z");
  }
  const Segment segment{name[0], place_in(entry, "from"), place_in(entry, "to")};
  if (!fits(segment)) {
    throw Error(fmt::format("segment {} must be at least {} long, with coordinates from {} to {}",
                            name, Segment::least_length, Sketch::margin,
                            Sketch::side - Sketch::margin));
  }
  return segment;
}

Standpoint eye_in(const json& eye) {
  const Point2 position = place_in(eye, "position");
  if (position != glm::clamp(position, 0.0, Sketch::side)) {
    throw Error(fmt::format("the eye's coordinates must be from 0 to {}", Sketch::side));
  }
  const auto bearing = member(eye, "bearing", &json::is_number, "a number").get<double>();
  return {position, std::fmod(bearing, 360)};
}

Sketch parse(const std::string& text) {
  const json file = json::parse(text, nullptr, /*allow_exceptions=*/false);
  if (file.is_discarded()) throw Error("it is damaged: it is not valid JSON");
  if (!file.contains("format") || file["format"] != format_name) throw Error("it is not a plan");
  const json& version = member(file, "version", &json::is_number_unsigned, "a whole number");
  if (version != format_version) {
    throw Error(fmt::format("it is a plan of version {}, and this bspwalk reads only version {}",
                            version.dump(), format_version));
  }
  Sketch sketch;
  for (const json& entry : member(file, "segments", &json::is_array, "a list")) {
    sketch.segments.push_back(segment_in(entry, sketch.segments));
  }
  if (sketch.segments.empty()) throw Error(no_segments);
  if (file.contains("eye")) sketch.eye = eye_in(file["eye"]);
  return sketch;
}

std::string text_of(Point2 place) {
  return fmt::format("[{}, {}]", place.x, place.y);
}

}  // namespace

bool is_sketch_file(const std::filesystem::path& path) {
  return extension_of(path) == sketch_extension;
}

Sketch read_sketch(const std::filesystem::path& path) {
  const std::string text = read_file(path, most_bytes);
  try {
    return parse(text);
  } catch (const Error& error) {
    throw FileError(path, error.what());
  }
}

// Laid out by hand, so that a segment takes one line.
void write_sketch(const std::filesystem::path& path, const Sketch& sketch) {
  if (sketch.segments.empty()) throw FileError(path, no_segments);
  std::string text = fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {},\n  \"segments\": [",
                                 format_name, format_version);
  for (const Segment& segment : sketch.segments) {
    text += fmt::format("{}\n    {{\"name\": \"{}\", \"from\": {}, \"to\": {}}}",
                        &segment == &sketch.segments.front() ? "" : ",", segment.name,
                        text_of(segment.from), text_of(segment.to));
  }
  text += fmt::format("\n  ],\n  \"eye\": {{\"position\": {}, \"bearing\": {}}}\n}}\n",
                      text_of(sketch.eye.position), sketch.eye.bearing);
  write_file(path, text);
}

}  // namespace bspwalk
