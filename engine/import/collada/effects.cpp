#include "import/collada/effects.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "import/placed/bytes.h"
#include "import/readers/indexed_model.h"

namespace bspwalk::collada {
namespace {

/// The <constant>, <lambert>, <phong> or <blinn> of an effect.
Xml shader_of(Xml effect) {
  const Xml technique = effect.child("profile_COMMON").child("technique");
  for (const char* kind : {"phong", "lambert", "blinn", "constant"}) {
    if (const Xml shader = technique.child(kind)) return shader;
  }
  return {};
}

bool is_sketchup_before_7_1(std::string_view tool) {
  constexpr std::string_view name = "SketchUp ";
  const std::size_t at = tool.find(name);
  if (at == std::string_view::npos) return false;
  double version = HUGE_VAL;
  std::from_chars(tool.data() + at + name.size(), tool.data() + tool.size(), version);
  return version < 7.1;
}

/// Whether <transparency> is 0 for a solid surface, against the standard. Some early exporters are
/// known for it, and no one means a model in which nothing can be seen.
bool reverses_transparency(Xml root) {
  bool any_clear = false;
  bool all_clear = true;
  for (const Xml library : root.children("library_effects")) {
    for (const Xml effect : library.children("effect")) {
      const Xml shader = shader_of(effect);
      const bool is_clear = !shader.child("transparent").attribute("opaque") &&
                            number_in(text_of(shader.child("transparency").child("float")), 1) == 0;
      any_clear |= is_clear;
      all_clear &= is_clear;
    }
  }
  for (const Xml contributor : root.child("asset").children("contributor")) {
    const std::string_view tool = text_of(contributor.child("authoring_tool"));
    if (is_sketchup_before_7_1(tool) || (any_clear && tool.starts_with("FBX COLLADA"))) return true;
  }
  return any_clear && all_clear;
}

Wrap wrap_of(Xml mode) {
  const std::string_view name = text_of(mode);
  if (name.starts_with("MIRROR")) return Wrap::mirror;
  return name == "CLAMP" || name == "BORDER" || name == "NONE" ? Wrap::clamp : Wrap::repeat;
}

/// Maya's placement of a texture, which 3ds Max's exporters write too.
void place_as_maya(Xml texture, ClassicMap& map) {
  const Xml maya = texture.child("extra").find_child_by_attribute("technique", "profile", "MAYA");
  const auto value = [&](const char* name, double fallback) {
    return number_in(text_of(maya.child(name)), fallback);
  };
  const auto wrap = [&](const char* wraps, const char* mirrors, Wrap stated) {
    const std::string_view repeats = text_of(maya.child(wraps));
    const std::string_view flips = text_of(maya.child(mirrors));
    if (repeats == "0" || is_keyword(repeats, "false")) return Wrap::clamp;
    return flips == "1" || is_keyword(flips, "true") ? Wrap::mirror : stated;
  };
  map.wrap_u = wrap("wrapU", "mirrorU", map.wrap_u);
  map.wrap_v = wrap("wrapV", "mirrorV", map.wrap_v);
  map.transform =
      uv_placed({value("offsetU", 0), value("offsetV", 0)},
                {value("repeatU", 1), value("repeatV", 1)}, glm::radians(value("rotateUV", 0)));
}

std::string from_hexadecimal(std::string_view text) {
  std::string digits(text);
  std::erase_if(digits, [](char c) { return c <= ' '; });
  std::string bytes(digits.size() / 2, '\0');
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    std::from_chars(&digits[2 * i], &digits[2 * i] + 2, reinterpret_cast<unsigned char&>(bytes[i]),
                    16);
  }
  return bytes;
}

/// An effect as one material sets its parameters.
class EffectInstance {
 public:
  EffectInstance(const Document& document, PlacedModel& model, Xml material)
      : document_(document),
        model_(model),
        instance_(material.child("instance_effect")),
        effect_(document.find("effect", attribute(instance_, "url"))),
        shader_(shader_of(effect_)) {}

  bool is_constant() const { return name_of(shader_) == "constant"; }

  ClassicLook look(bool is_transparency_reversed) {
    if (!shader_) model_.leave_out("materials that are shader programs, or have no effect");
    ClassicLook look{.classic = {.diffuse_tints_texture = false}};
    // A constant surface shows its emission alone. Some exporters call that diffuse.
    const bool shows_emission = is_constant() && !shader_.child("diffuse");
    const char* shown = shows_emission ? "emission" : "diffuse";
    if (const auto color = color_of(shown)) look.classic.diffuse = *color;
    look.color = map_of(shown);
    if (!is_constant()) {
      look.emission = map_of("emission");
      look.classic.emission =
          color_of("emission").value_or(glm::vec4(look.emission.image.empty() ? 0 : 1));
      if (!look.emission.image.empty() && !shader_.child("diffuse"))
        look.classic.diffuse.emplace(0);
    }
    const std::string ambient = map_of("ambient").image;
    if (!ambient.empty() && ambient != look.color.image) model_.leave_out(kinds::occlusion);
    look.opacity = map_of("transparent");
    double amount = number_in(text_of(value_of("transparency", "float")), NAN);
    amount = !(amount >= 0) ? 1 : is_transparency_reversed ? 1 - amount : amount;
    const glm::vec4 filter = color_of("transparent").value_or(glm::vec4(1));
    const float level =
        is_by_color() ? glm::dot(glm::vec3(filter), {0.2126F, 0.7152F, 0.0722F}) : filter.a;
    const float share = saturated(glm::vec4(level * to_float(amount))).x;
    if (look.opacity.image.empty()) {
      look.classic.opacity = is_zero_opaque() ? 1 - share : share;
    } else if (!is_zero_opaque()) {
      look.classic.opacity = share;
    }
    for (const Xml element : elements_in(effect_)) {
      if (name_of(element) == "bump" && element.child("texture")) model_.leave_out(kinds::bumps);
    }
    return look;
  }

  /// Exporters name the colour's image under any mode, to say that its alpha counts.
  void choose_channel(TextureRequest& images) const {
    if (images.opacity.empty() || images.opacity == images.color) return;
    if (is_by_color()) images.channel = Channel::brightness;
    if (is_zero_opaque()) std::swap(images.alpha_at_least, images.alpha_at_most);
  }

 private:
  std::string_view mode() const { return attribute(shader_.child("transparent"), "opaque"); }
  bool is_by_color() const { return mode().starts_with("RGB"); }
  bool is_zero_opaque() const { return mode().ends_with("ZERO"); }

  /// What the material sets it to, or else its nearest declaration.
  Xml parameter(std::string_view sid) const {
    const std::string name(sid);
    if (const Xml set = instance_.find_child_by_attribute("setparam", "ref", name.c_str()))
      return set;
    for (Xml scope = shader_.parent(); scope && scope != effect_.parent(); scope = scope.parent()) {
      if (const Xml found = scope.find_child_by_attribute("newparam", "sid", name.c_str()))
        return found;
    }
    return {};
  }

  /// The element that holds a property's numbers.
  Xml value_of(const char* property, const char* literal) const {
    const Xml holder = shader_.child(property);
    if (!holder.child("param")) return holder.child(literal);
    return parameter(attribute(holder.child("param"), "ref")).find_child([](Xml child) {
      return name_of(child).starts_with("float") || name_of(child) == "color";
    });
  }

  std::optional<glm::vec4> color_of(const char* property) const {
    const std::vector<double> parts = numbers_in(text_of(value_of(property, "color")));
    if (parts.size() < 3) return std::nullopt;
    return saturated({parts[0], parts[1], parts[2], parts.size() > 3 ? parts[3] : 1});
  }

  ClassicMap map_of(const char* property) {
    const Xml texture = shader_.child(property).child("texture");
    if (!texture) return {};
    if (texture.next_sibling("texture")) model_.leave_out(kinds::layers);
    std::string_view image = attribute(texture, "texture");  // Some name it with no sampler.
    const Xml declared = parameter(image);
    const Xml sampler = declared.child("sampler2D");
    if (const Xml given =
            sampler ? sampler.child("instance_image") : declared.child("sampler_image")) {
      image = attribute(given, "url");
    } else if (sampler) {
      image = text_of(sampler.child("source"));
      if (const Xml surface = parameter(image).child("surface")) {
        image = text_of(surface.child("init_from"));
      }
    }
    ClassicMap map{.image = image_named(image),
                   .wrap_u = wrap_of(sampler.child("wrap_s")),
                   .wrap_v = wrap_of(sampler.child("wrap_t")),
                   .uv_set = std::string(attribute(texture, "texcoord"))};
    place_as_maya(texture, map);
    return map;
  }

  /// Its file, or its name among the model's own images.
  std::string image_named(std::string_view id) {
    const Xml image = document_.find("image", id);
    const Xml from = image.child("init_from");
    const Xml digits = from.child("hex") ? from.child("hex") : image.child("data");
    const std::string_view uri = text_of(from.child("ref") ? from.child("ref") : from);
    if (!digits && !uri.starts_with("data:")) {
      return std::string(uri.empty() ? id : uri.starts_with("file://") ? uri.substr(7) : uri);
    }
    std::string name = "*" + std::string(id);
    if (std::ranges::count(model_.images, name, &PlacedModel::EmbeddedImage::name) == 0) {
      model_.images.push_back(
          {.name = name, .bytes = data_in_uri(uri).value_or(from_hexadecimal(text_of(digits)))});
    }
    return name;
  }

  const Document& document_;
  PlacedModel& model_;
  Xml instance_;
  Xml effect_;
  Xml shader_;
};

}  // namespace

Effects::Effects(const Document& document, PlacedModel& model)
    : document_(document),
      model_(model),
      is_transparency_reversed_(reverses_transparency(document.root())) {}

const Effects::Paint& Effects::paint_of(Xml material) {
  const auto [entry, is_new] = paints_.try_emplace(material);
  if (!is_new) return entry->second;
  if (!material) return entry->second = {model_.add(ClassicLook().to_finish(model_))};
  EffectInstance effect(document_, model_, material);
  ClassicLook look = effect.look(is_transparency_reversed_);
  look.name = label_of(material);
  Finish finish = look.to_finish(model_);
  finish.material.unlit |= effect.is_constant();
  effect.choose_channel(finish.images);
  return entry->second = {model_.add(std::move(finish)), look.leading_map().uv_set};
}

}  // namespace bspwalk::collada
