-- Asks for present-value with inputs that never repeat. The argument keeps one run's amounts apart from another's.
local count = 0

function init(args)
  count = tonumber(args[1]) * 10000000
end

function request()
  count = count + 1
  local amount = 1000 + count / 100
  local rate = 1 + count % 1400 / 100
  local years = 1 + count % 40
  return wrk.format("GET", string.format("/present-value?fv=%.2f&rate=%.2f&term=%d", amount, rate, years))
end
