#include "publish/publish.h"

#include <embedded/bspwalk_page_files.h>
#include <zlib.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/threads.h"
#include "publish/edition.h"
#include "publish/webp.h"

namespace bspwalk::publishing {
namespace {

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string result(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(result.data()), &size,
                reinterpret_cast<const Bytef*>(bytes.data()), bytes.size(), 8) != Z_OK) {
    throw std::bad_alloc();
  }
  result.resize(size);
  return result;
}

/// In elements of a length that any browser's strings can have.
std::string as_elements(std::string_view name, std::string_view bytes) {
  constexpr std::size_t bytes_in_an_element = std::size_t{3} << 18;
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (; !bytes.empty(); bytes.remove_prefix(std::min(bytes.size(), bytes_in_an_element))) {
    text.append("<script type=\"text/plain\" data-base64=\"").append(name).append("\">");
    const std::string_view piece = bytes.substr(0, bytes_in_an_element);
    for (std::size_t at = 0; at < piece.size(); at += 3) {
      const std::size_t count = std::min<std::size_t>(3, piece.size() - at);
      unsigned bits = 0;
      for (std::size_t i = 0; i < count; ++i)
        bits |= unsigned{static_cast<std::uint8_t>(piece[at + i])} << (16 - 8 * i);
      for (std::size_t i = 0; i < 4; ++i)
        text += i <= count ? digits[bits >> (18 - 6 * i) & 63] : '=';
    }
    text += "</script>\n";
  }
  return text;
}

std::string as_html_text(std::string_view words) {
  std::string text;
  for (const char c : words) c == '<' ? text += "&lt;" : c == '&' ? text += "&amp;" : text += c;
  return text;
}

/// Each {{name}} becomes its text, which is not searched in turn.
std::string filled(std::string_view markup, const std::map<std::string_view, std::string>& texts) {
  std::string page;
  for (std::size_t start = 0; (start = markup.find("{{")) != std::string_view::npos;) {
    const std::size_t end = markup.find("}}", start);
    page.append(markup.substr(0, start))
        .append(texts.at(markup.substr(start + 2, end - start - 2)));
    markup.remove_prefix(end + 2);
  }
  return page.append(markup);
}

std::vector<std::string> pictures_of(const Scene& scene, Progress& progress) {
  progress.begin("Compressing the textures");
  std::vector<std::string> pictures(scene.textures.size());
  std::atomic<std::size_t> done = 0;
  parallel_each(pictures.size(), 1, [&](std::size_t i) {
    pictures[i] = encode_webp(scene.textures[i].image);
    progress.report(static_cast<double>(++done) / static_cast<double>(pictures.size()));
  });
  return pictures;
}

}  // namespace

std::string usual_title(const Model& model) {
  if (recipe_of(model.source)) return title_of(model.source);
  return std::filesystem::path(model.source).stem().string();
}

void check_can_publish() {
  if (!std::string_view(BSPWALK_PUBLISH_NEEDS).empty()) {
    throw Error(
        "this bspwalk was built without its web page, so it cannot publish; build it again "
        "with " BSPWALK_PUBLISH_NEEDS);
  }
}

std::string make_page(const Brief& brief, Progress& progress) {
  check_can_publish();
  const Edition edition = prepare_edition(brief, progress);
  const std::vector<std::string> pictures = pictures_of(*edition.publication.model.scene, progress);
  std::string all_pictures;
  for (const std::string& picture : pictures) all_pictures += picture;
  progress.begin("Packing the tree");
  return filled(embedded::markup,
                {{"title", as_html_text(brief.title)},
                 {"style", std::string(embedded::style)},
                 {"script", std::string(embedded::script)},
                 {"manifest", manifest_json(brief.title, edition, pictures)},
                 {"data", as_elements("engine", deflated(embedded::engine)) +
                              as_elements("model", deflated(page::encode(edition.publication))) +
                              as_elements("pictures", all_pictures)}});
}

}  // namespace bspwalk::publishing
