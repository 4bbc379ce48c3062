#include "import/readers/encoding.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "base/error.h"
#include "import/find_file.h"

namespace bspwalk {
namespace {

using namespace std::string_view_literals;

/// Text of these formats starts in ASCII, so the zero bytes of wide characters fall in a pattern.
bool starts_like(std::string_view start, std::string_view pattern) {
  if (start.size() < pattern.size()) return false;
  return std::equal(pattern.begin(), pattern.end(), start.begin(),
                    [](char wanted, char byte) { return (wanted == '0') == (byte == 0); });
}

}  // namespace

Decoder::Decoder(const char* encoding) : state_(iconv_open("UTF-8", encoding)) {
  if (reinterpret_cast<std::intptr_t>(state_) == -1) {
    throw Error(fmt::format("this system cannot decode {}", encoding));
  }
  const std::string_view name = encoding;
  unit_bytes_ = name.starts_with("UTF-32") ? 4 : name.starts_with("UTF-16") ? 2 : 1;
}

Decoder::~Decoder() {
  iconv_close(state_);
}

void Decoder::append(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  char* in = pending_.data();
  std::size_t in_left = pending_.size();
  std::array<char, 4096> piece;
  while (in_left > 0) {
    char* out = piece.data();
    std::size_t out_left = piece.size();
    const bool stopped = iconv(state_, &in, &in_left, &out, &out_left) == ~std::size_t{0};
    const int cause = stopped ? errno : 0;
    text.append(piece.data(), out);
    if (cause == 0 || cause == E2BIG) continue;
    if (cause != EILSEQ || in_left < unit_bytes_) break;
    text += '?';
    in += unit_bytes_;
    in_left -= unit_bytes_;
  }
  pending_.erase(0, pending_.size() - in_left);
}

std::string decoded(std::string_view bytes, const char* encoding) {
  std::string text;
  Decoder(encoding).append(bytes, text);
  return text;
}

const char* wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv) || starts_like(start, "a000a000")) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv) || starts_like(start, "000a000a")) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE") || starts_like(start, "a0a0")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF") || starts_like(start, "0a0a")) return "UTF-16BE";
  return nullptr;
}

std::string narrow_text(std::string bytes) {
  if (const char* encoding = wide_encoding(bytes)) bytes = decoded(bytes, encoding);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  return bytes;
}

// glibc lets through code points beyond Unicode's, which start at F4 90. No name is near them.
bool is_utf8(std::string_view name) {
  const auto all_below = [&](unsigned char limit) {
    return std::ranges::all_of(name, [=](unsigned char byte) { return byte < limit; });
  };
  return all_below(0x80) || (all_below(0xF4) && decoded(name, "UTF-8") == name);
}

std::string to_utf8(std::string_view name) {
  return is_utf8(name) ? std::string(name) : decoded(name, "CP1252");
}

std::string file_name_in(const std::filesystem::path& folder, std::string_view name) {
  if (is_utf8(name)) return std::string(name);
  for (const char* page : {"CP1252", "CP1250", "CP1251", "CP1253", "CP1254", "CP932", "CP936",
                           "CP949", "CP950", "CP850", "CP437", "MACINTOSH"}) {
    std::string reading = decoded(name, page);
    if (find_file(folder, reading)) return reading;
  }
  return to_utf8(name);
}

}  // namespace bspwalk
