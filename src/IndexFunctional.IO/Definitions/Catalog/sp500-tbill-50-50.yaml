id: sp500-tbill-50-50
name: S&P 500 and U.S. Treasury Bill 0-3 Month 50/50 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 50% }
  - { series: SPBDUB3, weight: rest, calendar: SIFMA }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
