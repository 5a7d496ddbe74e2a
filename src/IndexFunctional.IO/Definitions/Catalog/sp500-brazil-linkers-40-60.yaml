id: sp500-brazil-linkers-40-60
name: S&P 500 and Brazil Sovereign Inflation-Linked Bond 40/60 Blend Index
method: weighted-return
currency: BRL
calendar: NYSE and B3
components:
  - { series: SPXPTXBT, weight: 40%, calendar: NYSE }
  - { series: SPBNB15, weight: rest, calendar: B3 }
rebalance: { day: last-business-day }
rule-book: S&P Multi-Asset Indices Methodology
