id: agribusiness-composite-eur
name: S&P Global Agribusiness Composite Index, in euros
method: currency
currency: EUR
calendar: NYSE
underlying: { index: agribusiness-composite }
spot: { series: USDEUR }
rule-book: S&P Multi-Asset Indices Methodology
