#pragma once

#include <algorithm>
#include <memory>
#include <string>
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
template <typename Key, typename Value>
class SharedMap
{
public:
    struct Entry {
        const Key *key = nullptr;
        const Value *value = nullptr;
    };

    std::size_t size() const { return m_root ? m_root->size : 0; }
    bool empty() const { return size() == 0; }

    /// The entry with the greatest key that is not above `key`; null if there is none.
    template <typename Lookup>
    Entry floor(const Lookup &key) const
    {
        if (empty())
            return {};
        const Chunk &chunk = *m_root->chunks[chunkIndex(key)];
        const std::size_t after = countUpTo(chunk.keys, key);
        return after == 0 ? Entry{} : Entry{&chunk.keys[after - 1], &chunk.values[after - 1]};
    }

    template <typename Lookup>
    const Value *find(const Lookup &key) const
    {
        const Entry entry = floor(key);
        return entry.key && *entry.key == key ? entry.value : nullptr;
    }

    /// The value under `key` for writing; it is added if it is not there.
    Value &edit(const Key &key)
    {
        Root &root = detach(m_root);
        if (root.chunks.empty()) {
            root.firstKeys.push_back(key);
            root.chunks.emplace_back(std::make_shared<Chunk>());
        }
        if (const std::size_t full = chunkIndex(key); root.chunks[full]->keys.size() == chunkSize)
            split(root, full);
        const std::size_t index = chunkIndex(key);
        Chunk &chunk = detach(root.chunks[index]);
        const std::size_t after = countUpTo(chunk.keys, key);
        if (after > 0 && chunk.keys[after - 1] == key)
            return chunk.values[after - 1];
        ++root.size;
        chunk.keys.insert(at(chunk.keys, after), key);
        root.firstKeys[index] = chunk.keys.front();
        return *chunk.values.emplace(at(chunk.values, after));
    }

    void erase(const Key &key)
    {
        if (!find(key))
            return;
        Root &root = detach(m_root);
        const std::size_t index = chunkIndex(key);
        Chunk &chunk = detach(root.chunks[index]);
        const std::size_t position = countUpTo(chunk.keys, key) - 1;
        chunk.keys.erase(at(chunk.keys, position));
        chunk.values.erase(at(chunk.values, position));
        --root.size;
        if (!chunk.keys.empty()) {
            root.firstKeys[index] = chunk.keys.front();
            return;
        }
        root.firstKeys.erase(at(root.firstKeys, index));
        root.chunks.erase(at(root.chunks, index));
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
        return empty() || visitFrom(m_root->firstKeys.front(), std::forward<Visitor>(visit));
    }

private:
    static constexpr std::size_t chunkSize = 128;

    struct Chunk {
        std::vector<Key> keys;
        std::vector<Value> values;
    };
    struct Root {
        std::vector<Key> firstKeys;
        std::vector<std::shared_ptr<Chunk>> chunks;
        std::size_t size = 0;
    };

    template <typename Vector>
    static auto at(Vector &vector, std::size_t index)
    {
        return vector.begin() + static_cast<std::ptrdiff_t>(index);
    }

    template <typename Lookup>
    static bool isBefore(const Lookup &lookup, const Key &key)
    {
        // Names are a few bytes long, which a loop compares in less time than a call to memcmp takes.
        if constexpr (std::is_same_v<Key, std::string>) {
            const std::string_view name = lookup;
            for (std::size_t i = 0; i < name.size() && i < key.size(); ++i) {
                if (name[i] != key[i])
                    return std::char_traits<char>::lt(name[i], key[i]);
            }
            return name.size() < key.size();
        } else {
            return lookup < key;
        }
    }

    /// A binary search with no branch on the comparison, which a predictor could not learn.
    template <typename Lookup>
    static std::size_t countUpTo(const std::vector<Key> &keys, const Lookup &key)
    {
        if (keys.empty())
            return 0;
        std::size_t first = 0;
        for (std::size_t count = keys.size(); count > 1; count -= count / 2)
            first += isBefore(key, keys[first + count / 2]) ? 0 : count / 2;
        return first + (isBefore(key, keys[first]) ? 0 : 1);
    }

    template <typename Lookup>
    std::size_t chunkIndex(const Lookup &key) const
    {
        return std::max<std::size_t>(countUpTo(m_root->firstKeys, key), 1) - 1;
    }

    static void split(Root &root, std::size_t index)
    {
        constexpr std::size_t half = chunkSize / 2;
        Chunk &lower = detach(root.chunks[index]);
        auto upper = std::make_shared<Chunk>();
        upper->keys.assign(at(lower.keys, half), lower.keys.end());
        upper->values.assign(at(lower.values, half), lower.values.end());
        lower.keys.resize(half);
        lower.values.resize(half);
        lower.keys.shrink_to_fit();
        lower.values.shrink_to_fit();
        root.firstKeys.insert(at(root.firstKeys, index + 1), upper->keys.front());
        root.chunks.insert(at(root.chunks, index + 1), std::move(upper));
    }

    std::shared_ptr<Root> m_root;
};

} // namespace slcr
