#pragma once

#include <span>
#include <string>

namespace bspwalk::bench {

// Each section prints Markdown.
void tree_size();
void build_time();
void scaling();
void ten_million();
void ifc_scaling();
void drawings();
void frames_indoors();
void frames_outdoors();
void frames_in_a_town();
void frames_with_a_mover();
void frames_with_light();
void dragged_cuts();
void object_tree();
void orbits();
void kept_paths();
void gordon_chen();
void walk();
void opening();
void height_maps();
void published_page();

// Each job prints numbers, for `run_job`.
using JobArguments = std::span<const std::string>;
/// SCENE TRIANGLES [FILE]: prints the triangles, seconds, peak bytes, growth and CPU seconds of
/// building a town of copies, which it saves in FILE.
void town_job(JobArguments arguments);
/// SCENE FILE: prints the seconds to open that file, the peak bytes of a walk, and those of the
/// vertex buffer.
void town_walk_job(JobArguments arguments);
/// FILE: prints the seconds until it is ready to draw, and until a first frame as the window's, and
/// the peak bytes.
void opening_job(JobArguments arguments);
/// FILE: prints the seconds and the peak bytes to a picture as `render` makes it.
void still_job(JobArguments arguments);
/// FILE: prints the seconds and the bytes that reading it takes.
void ifc_job(JobArguments arguments);
/// SCENE: prints the primitives and seconds of gl2ps's BSP sort.
void gl2ps_job(JobArguments arguments);
/// SCENE X Y Z: both print the seconds and peak bytes of a drawing from that point.
void lines_job(JobArguments arguments);
void gl2ps_lines_job(JobArguments arguments);

}  // namespace bspwalk::bench
