#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "core/self_test.h"
#include "gl/device.h"
#include "gl/headless_context.h"
#include "ui/window.h"

namespace bspwalk::cli {
namespace {

/// What was found of one way of drawing.
struct Finding {
  const char* use;
  std::optional<gl::Device> device;
  std::optional<SelfTest> test;
  std::string error;
  bool is_absent = false;  ///< There is no display, which is no fault.

  bool is_sound() const { return is_absent || (test && test->passed()); }
};

template <class Context, class... Options>
Finding examine(const char* use, Options... options) {
  Finding finding{use};
  try {
    const Context context(options...);
    finding.device = gl::device();
    finding.test = run_self_test();
  } catch (const NoDisplay&) {
    finding.is_absent = true;
    finding.error = "there is no display";
  } catch (const Error& error) {
    finding.error = error.what();
  }
  return finding;
}

Json json_of(const Finding& finding) {
  Json json = Json::object();
  if (const auto& device = finding.device) {
    json = {{"device", device->name},
            {"vendor", device->vendor},
            {"opengl", device->version},
            {"software", device->is_software},
            {"samples", device->multisamples.count},
            {"subpixel_bits", device->multisamples.subpixel_bits},
            {"picture_side", device->picture_side},
            {"texture_side", device->texture_side},
            {"array_layers", device->array_layers},
            {"texture_units", device->texture_units},
            {"anisotropy", device->anisotropy}};
  }
  if (const auto& test = finding.test) {
    json["self_test"] = {{"passed", test->passed()},
                         {"pixels", test->pixels},
                         {"wrong_pixels", test->wrong_pixels},
                         {"wrong_pixels_excused", test->wrong_pixels_excused},
                         {"changed_by_occlusion", test->changed_by_occlusion},
                         {"fragments_occluded", test->fragments_occluded},
                         {"seconds", test->seconds}};
  }
  if (!finding.error.empty()) json["error"] = finding.error;
  return json;
}

std::string text_of(const Finding& finding) {
  std::string text = fmt::format("\n{}\n", finding.use);
  const auto row = [&](const char* name, const std::string& value) {
    text += fmt::format("  {:11}{}\n", name, value);
  };
  if (const auto& device = finding.device) {
    row("device", device->name + (device->is_software ? ", in software" : ""));
    row("driver", fmt::format("{}, OpenGL {}", device->vendor, device->version));
    row("raster", fmt::format("{} sample{} a pixel, {} subpixel bits, up to {} pixels a side",
                              device->multisamples.count, device->multisamples.count > 1 ? "s" : "",
                              device->multisamples.subpixel_bits, device->picture_side));
    row("textures",
        fmt::format("up to {} a side, {} layers, {} units, anisotropy {}", device->texture_side,
                    device->array_layers, device->texture_units, device->anisotropy));
  }
  if (const auto& test = finding.test) {
    row("self-test",
        fmt::format("{} in {:.1f} s", test->passed() ? "passed" : "FAILED", test->seconds));
    row("",
        fmt::format("{}{} of {} pixels disagree with a ray caster; rounding excuses {}",
                    test->wrong_pixels, test->wrong_pixels < SelfTest::most_wrong ? "" : " or more",
                    test->pixels, test->wrong_pixels_excused));
    row("", fmt::format("{} change when {} hidden fragments are culled", test->changed_by_occlusion,
                        test->fragments_occluded));
  }
  if (!finding.error.empty()) row(finding.is_absent ? "not tried" : "FAILED", finding.error);
  return text;
}

}  // namespace

void doctor(Flags& flags, Arguments arguments) {
  bool wants_json = false;
  flags.add_switch("--json", "Print JSON", wants_json);
  if (!flags.parse(arguments)) return;

  const Finding commands = examine<gl::HeadlessContext>("The commands, such as render");
  const Finding window = examine<Window>("The window", glm::ivec2(64), Window::Style::hidden);
  const bool passed = commands.is_sound() && window.is_sound();
  if (wants_json) {
    print_json({{"version", BSPWALK_VERSION},
                {"passed", passed},
                {"commands", json_of(commands)},
                {"window", window.is_absent ? Json() : json_of(window)}});
  } else {
    print("bspwalk " BSPWALK_VERSION "\n" + text_of(commands) + text_of(window));
  }
  if (!passed) throw Error("the self-test failed; --renderer scanline paints without the device");
}

}  // namespace bspwalk::cli
