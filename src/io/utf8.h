// UTF-8, the encoding of every string that enters or leaves the library.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace repack {

/// The length in bytes of the character that starts `text`; 0 if there is none or it is ill-formed.
std::size_t utf8_character_size(std::string_view text) noexcept;

bool is_utf8(std::string_view text) noexcept;

/// Foreign text made fit for a message: about `max_bytes` at most, well-formed, with no control character.
std::string excerpt(std::string_view text, std::size_t max_bytes);

}  // namespace repack
