library ieee;
use ieee.std_logic_1164.all;

-- It only clocks the design, since vfdsim does the checking.
entity bench is
  generic (period_ns : positive := 100);
end entity;

architecture sim of bench is
  signal sys_clk : std_logic := '0';
begin
  sys_clk <= not sys_clk after period_ns * 500 ps;
  dut : entity work.sender port map (sys_clk => sys_clk, word => x"A5C");
end architecture;
