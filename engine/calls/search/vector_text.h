#pragma once

// Reading CDR text 32 bytes at a time. All of it reads past the end of its text, into ChunkReader's padding.

#include "common/records/cdr.h"

#include <immintrin.h>

#include <array>
#include <bit>
#include <cstring>

#define SLCR_AVX2 __attribute__((target("avx2,bmi,bmi2,pclmul,popcnt")))

namespace slcr::avx2 {

inline bool isAvailable()
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("pclmul");
}

SLCR_AVX2 inline __m256i equal(const char *text, char c)
{
    return _mm256_cmpeq_epi8(_mm256_loadu_si256(reinterpret_cast<const __m256i *>(text)), _mm256_set1_epi8(c));
}

SLCR_AVX2 inline std::uint32_t bitsOf(__m256i comparison)
{
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(comparison));
}

/// A bit for each of the next 64 bytes that is `c`.
SLCR_AVX2 inline std::uint64_t positionsOf(const char *text, char c)
{
    return bitsOf(equal(text, c)) | std::uint64_t{bitsOf(equal(text + 32, c))} << 32;
}

/// Where `needle` next begins, or `end`.
SLCR_AVX2 inline const char *find(const char *text, const char *end, std::string_view needle)
{
    // CDRs are mostly digits, so it takes four bytes of a needle to rule out nearly every place.
    if (text == end)
        return end;
    const std::size_t last = needle.size() - 1;
    const std::size_t second = (last + 1) / 3;
    const std::size_t third = last - second;
    const auto candidatesAt = [&](const char *at) SLCR_AVX2 {
        return bitsOf(equal(at, needle[0]) & equal(at + second, needle[second]) & equal(at + third, needle[third]) &
                      equal(at + last, needle[last]));
    };
    // Where its first byte is rare, as many letters are, looking for that alone is quicker still.
    const void *firstByte = std::memchr(text, needle[0], static_cast<std::size_t>(end - text));
    for (text = firstByte ? static_cast<const char *>(firstByte) : end; text < end; text += 64) {
        for (std::uint64_t bits = candidatesAt(text) | std::uint64_t{candidatesAt(text + 32)} << 32; bits != 0;
             bits &= bits - 1) {
            const char *candidate = text + std::countr_zero(bits);
            if (needle.size() <= 4 || std::memcmp(candidate, needle.data(), needle.size()) == 0)
                return std::min(candidate, end);
        }
    }
    return end;
}

/// The end of the line that `text` is in, which must have one.
SLCR_AVX2 inline const char *lineEnd(const char *text)
{
    for (;; text += 128) {
        const std::uint64_t near = positionsOf(text, '\n');
        const std::uint64_t far = positionsOf(text + 64, '\n');
        if (near | far)
            return text + _tzcnt_u64(near) + (near ? 0 : _tzcnt_u64(far));
    }
}

/// A line with its separators marked, so that a filter pays only for the fields that it reads.
class IndexedLine
{
public:
    /// Returns false if the line is too long for the index.
    SLCR_AVX2 bool index(const char *line)
    {
        m_line = line;
        std::uint64_t quotedBefore = 0;
        std::size_t separators = 0;
        for (std::size_t word = 0; word < maxWords; ++word) {
            const char *text = line + 64 * word;
            const std::uint64_t lineEnds = positionsOf(text, '\n');
            const std::uint64_t quoted = runningParity(positionsOf(text, '"')) ^ quotedBefore;
            const std::uint64_t end = lineEnds & -lineEnds;
            // The line's end closes the last field.
            m_separators[word] = (positionsOf(text, ',') & ~quoted & (end - 1)) | end;
            m_separatorsBefore[word] = separators;
            separators += static_cast<std::size_t>(std::popcount(m_separators[word]));
            if (end != 0) {
                m_lastWord = word;
                m_length = 64 * word + _tzcnt_u64(end);
                m_columns = (quoted & end) != 0 ? 0 : separators;
                return true;
            }
            quotedBefore = -(quoted >> 63);
        }
        return false;
    }

    std::size_t length() const { return m_length; }
    /// None if a quote is left open.
    std::size_t columns() const { return m_columns; }

    /// For any column but the first.
    SLCR_AVX2 std::string_view field(CdrColumn column) const
    {
        const auto number = static_cast<std::size_t>(column);
        if (number >= m_columns)
            return {};
        const std::size_t start = separatorAt(number - 1) + 1;
        return withoutOuterQuotes({m_line + start, separatorAt(number) - start});
    }

    SLCR_AVX2 bool listHas(CdrColumn column, std::string_view item) const
    {
        const std::string_view list = field(column);
        const std::size_t last = item.size() - 1;
        for (std::size_t block = 0; block + last < list.size(); block += 32) {
            const char *text = list.data() + block;
            const auto places = static_cast<unsigned>(std::min<std::size_t>(list.size() - block - last, 32));
            std::uint32_t bits = _bzhi_u32(
                bitsOf(equal(text, item[0]) & equal(text + last / 2, item[last / 2]) & equal(text + last, item[last])),
                places);
            // Each end of an item is at a comma or at an end of the list.
            bits &= bitsOf(equal(text - 1, ',')) | (block == 0 ? 1U : 0U);
            bits &=
                bitsOf(equal(text + item.size(), ',')) | (list.size() - block - last <= 32 ? 1U << (places - 1) : 0U);
            for (; bits != 0; bits &= bits - 1) {
                if (item.size() <= 3 || std::memcmp(text + std::countr_zero(bits), item.data(), item.size()) == 0)
                    return true;
            }
        }
        return false;
    }

private:
    static constexpr std::size_t maxWords = 16;

    /// Each bit becomes the exclusive or of itself and all below it.
    SLCR_AVX2 static std::uint64_t runningParity(std::uint64_t bits)
    {
        const __m128i product =
            _mm_clmulepi64_si128(_mm_cvtsi64_si128(static_cast<long long>(bits)), _mm_set1_epi8(-1), 0);
        return static_cast<std::uint64_t>(_mm_cvtsi128_si64(product));
    }

    SLCR_AVX2 std::size_t separatorAt(std::size_t number) const
    {
        std::size_t word = 0;
        for (std::size_t next = 1; next <= m_lastWord; ++next)
            word += number >= m_separatorsBefore[next] ? 1 : 0;
        return 64 * word + _tzcnt_u64(_pdep_u64(1ULL << (number - m_separatorsBefore[word]), m_separators[word]));
    }

    const char *m_line = nullptr;
    std::size_t m_length = 0;
    std::size_t m_columns = 0;
    std::size_t m_lastWord = 0;
    std::array<std::uint64_t, maxWords> m_separators{};
    std::array<std::size_t, maxWords> m_separatorsBefore{};
};

} // namespace slcr::avx2
