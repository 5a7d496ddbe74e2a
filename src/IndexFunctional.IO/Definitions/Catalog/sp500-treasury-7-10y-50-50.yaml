id: sp500-treasury-7-10y-50-50
name: S&P 500 and iBoxx $ Treasuries 7-10Y 50/50 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 50% }
  - { series: GB00B05D1V12, weight: rest, calendar: SIFMA }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
