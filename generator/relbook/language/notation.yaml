# Each name is a TeX macro, such as \reliability, in kinds and lessons. A course may redefine any of them.
reliability: {en: R, ru: P, uk: P}
unreliability: {en: Q, ru: Q, uk: Q}
meanlife: {en: 'T_{\text{m}}', ru: 'T_{\text{ср}}', uk: 'T_{\text{сер}}'}
mtbf: {en: 'T_{\text{b}}', ru: 'T_{\text{о}}', uk: 'T_{\text{о}}'}
mttr: {en: 'T_{\text{r}}', ru: 'T_{\text{в}}', uk: 'T_{\text{в}}'}
resource: {en: 'T_{\text{u}}', ru: 'T_{\text{р}}', uk: 'T_{\text{р}}'}
servicelife: {en: 'T_{\text{sv}}', ru: 'T_{\text{сл}}', uk: 'T_{\text{сл}}'}
shelflife: {en: 'T_{\text{sh}}', ru: 'T_{\text{с}}', uk: 'T_{\text{зб}}'}
availability: {en: A, ru: 'K_{\text{г}}', uk: 'K_{\text{г}}'}
operational: {en: 'A_{\text{op}}', ru: 'K_{\text{ог}}', uk: 'K_{\text{ог}}'}
utilisation: {en: 'K_{\text{u}}', ru: 'K_{\text{ти}}', uk: 'K_{\text{тв}}'}
sep: {en: ',', ru: ';', uk: ';'}
