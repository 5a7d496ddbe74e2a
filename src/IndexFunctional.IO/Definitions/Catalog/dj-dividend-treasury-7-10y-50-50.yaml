id: dj-dividend-treasury-7-10y-50-50
name: Dow Jones U.S. Dividend 100 and iBoxx $ Treasuries 7-10Y 50/50 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: DJUSDIV, weight: 50% }
  - { series: GB00B05D1V12, weight: rest, calendar: SIFMA }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
