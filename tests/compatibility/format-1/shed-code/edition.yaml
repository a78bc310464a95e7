format: 1
id: shed-code
document: СТО 1-2026
title: {ru: Навесы, en: Sheds}
