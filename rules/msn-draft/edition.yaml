format: 1
id: msn-draft
document: {ru: МСН 20-02 (проект), en: МСН 20-02 (draft)}
title: {ru: Нагрузки и воздействия, en: Loads and actions}
standing: draft
