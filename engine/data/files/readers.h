#pragma once

#include "engine/data/files/load_context.h"

// One reader for each kind of operator's file. Each reports what is wrong and reads on where it can.
namespace slcr {

class Configuration;

void readTgCarFile(const QString &path, LoadContext &context);
void readQualityFile(const QString &path, LoadContext &context);
void readTierDirectory(const QString &path, LoadContext &context);
std::shared_ptr<const AreaTable> readAreaFile(const QString &path, std::size_t digits, Problems &problems);
std::shared_ptr<const LocalAreas> readLocalAreaFiles(const QString &lcaPath, const QString &clustersPath,
                                                     Problems &problems);

/// Warns of what is odd between the files: dangling references, shared trunks, missing hosts, inheritance loops.
void crossCheck(const Configuration &configuration, LoadContext &context);

} // namespace slcr
