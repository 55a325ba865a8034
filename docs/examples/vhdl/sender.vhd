library ieee;
use ieee.std_logic_1164.all;

-- Your design. This one sends a word to a MAX6920 again and again, and moves a pin on every clock.
entity sender is
  port (
    sys_clk   : in  std_logic;
    word      : in  std_logic_vector(11 downto 0);
    vfd_clk   : out std_logic := '0';
    vfd_din   : out std_logic := '0';
    vfd_load  : out std_logic := '0';
    vfd_blank : out std_logic := '0'
  );
end entity;

architecture rtl of sender is
  signal step : natural range 0 to 31 := 0;
begin
  process (sys_clk) begin
    if rising_edge(sys_clk) then
      step     <= (step + 1) mod 32;
      vfd_clk  <= '1' when step < 24 and step mod 2 = 1 else '0';
      vfd_din  <= word(11 - step / 2) when step < 24 else '0';
      vfd_load <= '1' when step = 25 else '0';
    end if;
  end process;
end architecture;
