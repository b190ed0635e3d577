#pragma once

#include "engine/routing/index/sorted_keys.h"

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace slcr {

/// Makes `shared` the only owner of its value, copying the value if others hold it, and returns it for writing.
template <typename T>
T &detach(std::shared_ptr<T> &shared)
{
    // Taking a reference, unlike use_count() alone, synchronises with the thread that last dropped one.
    const std::shared_ptr<T> probe = shared; // NOLINT(performance-unnecessary-copy-initialization)
    if (!probe)
        shared = std::make_shared<T>();
    else if (probe.use_count() > 2)
        shared = std::make_shared<T>(*probe);
    return *shared;
}

/// A sorted map whose copies share storage. Copying is free, and a change copies only one chunk and the chunk
/// index, so a snapshot can be edited aside while workers read the one that it came from.
/// That takes no lock: a chunk is written only through detach(), and so only while one map alone can reach it.
template <typename Key, typename Value>
class SharedMap
{
public:
    struct Entry {
        const Key *key = nullptr;
        const Value *value = nullptr;
    };

    struct Chunk {
        SortedKeys<Key> keys;
        std::vector<Value> values;

        template <typename Lookup>
        Entry floor(const Lookup &key) const
        {
            const std::size_t after = keys.countUpTo(key);
            return after == 0 ? Entry{} : Entry{&keys[after - 1], &values[after - 1]};
        }
    };

    SharedMap() = default;
    ~SharedMap() = default;
    SharedMap(const SharedMap &) = default;
    SharedMap &operator=(const SharedMap &) = default;
    SharedMap(SharedMap &&other) noexcept { *this = std::move(other); }
    SharedMap &operator=(SharedMap &&other) noexcept
    {
        m_onlyChunk = std::exchange(other.m_onlyChunk, nullptr);
        m_root = std::move(other.m_root);
        return *this;
    }

    std::size_t size() const { return m_root ? m_root->size : 0; }
    bool empty() const { return size() == 0; }

    /// The entry with the greatest key that is not above `key`; null if there is none.
    template <typename Lookup>
    Entry floor(const Lookup &key) const
    {
        const Chunk *chunk = chunkFor(key);
        return chunk ? chunk->floor(key) : Entry{};
    }

    /// The part of the map that floor() would search, for a caller with other work to do while that is fetched.
    /// Null if the map is empty.
    template <typename Lookup>
    const Chunk *chunkFor(const Lookup &key) const
    {
        if (m_onlyChunk)
            return m_onlyChunk;
        return empty() ? nullptr : m_root->chunks[chunkIndex(key)].get();
    }

    template <typename Lookup>
    const Value *find(const Lookup &key) const
    {
        const Chunk *chunk = chunkFor(key);
        if (!chunk)
            return nullptr;
        const std::size_t position = chunk->keys.positionOf(key);
        return position < chunk->keys.size() ? &chunk->values[position] : nullptr;
    }

    /// The value under `key` for writing; it is added if it is not there.
    Value &edit(const Key &key)
    {
        Root &root = detach(m_root);
        if (root.chunks.empty()) {
            root.firstKeys.insert(0, key);
            root.chunks.emplace_back(std::make_shared<Chunk>());
        }
        if (const std::size_t full = chunkIndex(key); root.chunks[full]->keys.size() == chunkSize)
            split(root, full);
        const std::size_t index = chunkIndex(key);
        Chunk &chunk = detach(root.chunks[index]);
        noteOnlyChunk();
        const std::size_t after = chunk.keys.countUpTo(key);
        if (after > 0 && chunk.keys[after - 1] == key)
            return chunk.values[after - 1];
        ++root.size;
        chunk.keys.insert(after, key);
        root.firstKeys.set(index, chunk.keys[0]);
        return *chunk.values.emplace(at(chunk.values, after));
    }

    void erase(const Key &key)
    {
        if (!find(key))
            return;
        Root &root = detach(m_root);
        const std::size_t index = chunkIndex(key);
        Chunk &chunk = detach(root.chunks[index]);
        const std::size_t position = chunk.keys.countUpTo(key) - 1;
        chunk.keys.erase(position);
        chunk.values.erase(at(chunk.values, position));
        --root.size;
        if (chunk.values.empty()) {
            root.firstKeys.erase(index);
            root.chunks.erase(at(root.chunks, index));
        } else {
            root.firstKeys.set(index, chunk.keys[0]);
        }
        noteOnlyChunk();
    }

    /// Calls `visit(key, value)` in order, from the first key that is not below `from`, until it returns false.
    /// Returns false if it did.
    template <typename Visitor>
    bool visitFrom(const Key &from, Visitor &&visit) const
    {
        for (std::size_t index = empty() ? 0 : chunkIndex(from); m_root && index < m_root->chunks.size(); ++index) {
            const Chunk &chunk = *m_root->chunks[index];
            for (std::size_t i = 0; i < chunk.keys.size(); ++i) {
                if (!(chunk.keys[i] < from) && !visit(chunk.keys[i], chunk.values[i]))
                    return false;
            }
        }
        return true;
    }

    template <typename Visitor>
    bool visit(Visitor &&visit) const
    {
        if (!m_onlyChunk)
            return empty() || visitFrom(m_root->firstKeys[0], std::forward<Visitor>(visit));
        for (std::size_t i = 0; i < m_onlyChunk->values.size(); ++i) {
            if (!visit(m_onlyChunk->keys[i], m_onlyChunk->values[i]))
                return false;
        }
        return true;
    }

private:
    static constexpr std::size_t chunkSize = 128;

    struct Root {
        SortedKeys<Key> firstKeys;
        std::vector<std::shared_ptr<Chunk>> chunks;
        std::size_t size = 0;
    };

    template <typename Vector>
    static auto at(Vector &vector, std::size_t index)
    {
        return vector.begin() + static_cast<std::ptrdiff_t>(index);
    }

    template <typename Lookup>
    std::size_t chunkIndex(const Lookup &key) const
    {
        return std::max<std::size_t>(m_root->firstKeys.countUpTo(key), 1) - 1;
    }

    static void split(Root &root, std::size_t index)
    {
        constexpr std::size_t half = chunkSize / 2;
        Chunk &lower = detach(root.chunks[index]);
        auto upper = std::make_shared<Chunk>();
        upper->keys = lower.keys.part(half, half);
        upper->values.assign(at(lower.values, half), lower.values.end());
        lower.keys = lower.keys.part(0, half);
        lower.values.resize(half);
        lower.values.shrink_to_fit();
        root.firstKeys.insert(index + 1, upper->keys[0]);
        root.chunks.insert(at(root.chunks, index + 1), std::move(upper));
    }

    void noteOnlyChunk() { m_onlyChunk = m_root->chunks.size() == 1 ? m_root->chunks.front().get() : nullptr; }

    /// Most maps are small, and this spares their searches two waits for memory.
    const Chunk *m_onlyChunk = nullptr;
    std::shared_ptr<Root> m_root;
};

} // namespace slcr
