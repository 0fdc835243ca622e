title: {en: Pumps, ru: Насосы}
goal: Learn what keeps a pump running.
