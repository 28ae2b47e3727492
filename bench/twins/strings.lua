local char, byte = string.char, string.byte
local function digits(n)
  if n < 10 then return char(48 + n) else return digits(n // 10) .. char(48 + n % 10) end
end
local best, sum = "", 0
for i = 1, 600000 do
  local word = digits(i)
  for at = 1, #word do sum = sum + byte(word, at) end
  if word > best then best = word end
end
io.write(best, sum)
